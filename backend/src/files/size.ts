export const MEGABYTE = 1_000_000;

/** Such as "1.5 MB", in the decimal units that limits are stated in. */
export function formatSize(bytes: number): string {
  if (bytes < 1e3) return `${bytes} bytes`;
  const [unit, size] = bytes >= 1e9 ? ['GB', 1e9] : bytes >= 1e6 ? ['MB', 1e6] : ['kB', 1e3];
  return `${Number((bytes / size).toFixed(1))} ${unit}`;
}
