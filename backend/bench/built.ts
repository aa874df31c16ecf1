/** Benchmarks measure what users run: the built code, without the TypeScript loader's helpers. */
export function builtUrl(path: string): string {
  return new URL(`../dist/${path}`, import.meta.url).href;
}
