import { sep } from 'node:path';

/** Whether `path` is `folder` or lies below it. Both must be normalised. */
export function isWithin(folder: string, path: string): boolean {
  return path === folder || path.startsWith(folder.endsWith(sep) ? folder : folder + sep);
}
