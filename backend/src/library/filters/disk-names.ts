import { caseless } from '../../naming/caseless.js';

/** The names in a title's folder as filters read them, from paths relative to it. */
export function toDiskNames(paths: readonly string[]): string {
  const split = paths.map((path) => path.split('/').map(caseless));
  const names = (pick: (parts: string[]) => string[]) => [...new Set(split.flatMap(pick))].sort();
  return JSON.stringify({
    files: names((parts) => parts.slice(-1)),
    folders: names((parts) => parts.slice(0, -1)),
  });
}
