import { foldText } from './fold.js';
import { parseTitleName } from './title-name.js';
import { stemOf } from './video-files.js';

const COMPANION_SUFFIX = /-(?:trailer|poster|cover|fanart|backdrop)$/i;

/** Each of a flat folder's titles asks with the same list, which is therefore indexed once. */
const indexes = new WeakMap<readonly string[], Map<string, string[]>>();

/** Narrows the files of a shared folder to those named after a title or after its video. */
export function filesNamedAfter(
  files: readonly string[],
  titles: string[],
  knownVideo: string | null,
): string[] {
  const index = indexes.get(files) ?? indexOf(files);
  indexes.set(files, index);
  const keys = knownVideo === null ? titles.map(foldText) : [keyOf(knownVideo)];
  return [...new Set(keys)].flatMap((key) => index.get(key) ?? []);
}

function indexOf(files: readonly string[]): Map<string, string[]> {
  const index = new Map<string, string[]>();
  for (const file of files) {
    const key = keyOf(file);
    const named = index.get(key);
    if (named) named.push(file);
    else index.set(key, [file]);
  }
  return index;
}

function keyOf(file: string): string {
  let stem = stemOf(file);
  while (COMPANION_SUFFIX.test(stem)) stem = stem.replace(COMPANION_SUFFIX, '');
  return foldText(parseTitleName(stem).title);
}
