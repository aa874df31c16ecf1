import type { Entry } from '../connections/entry.js';
import { bit } from '../db/tables.js';
import { foldText } from '../naming/fold.js';
import { toFilterFacts } from './filters/facts.js';

/** One title from what several connections say of it: for each fact, the first that knows it. */
export function mergeEntries(entries: readonly Entry[]): Entry {
  return entries.reduce((better, entry) => ({ ...entry, ...better }));
}

/** Whether two entries for one folder are the same title, rather than neighbours in it. */
export function isSameTitle(a: Entry, b: Entry): boolean {
  if (a.kind !== b.kind || a.folder !== b.folder) return false;
  if (!a.sharesFolder && !b.sharesFolder) return true;
  if (a.videoFile && b.videoFile) return a.videoFile === b.videoFile;
  const ids = ['tmdbId', 'tvdbId', 'imdbId'] as const;
  return ids.some((id) => a[id] !== undefined && a[id] === b[id]);
}

/** Without a leading article, and with numbers padded so that 2 comes before 10. */
export function toSortKey(folded: string): string {
  return folded.replace(/^(the|an|a) /, '').replace(/\d+/g, (digits) => digits.padStart(5, '0'));
}

/** The columns of the media table that follow from the connections. */
export function toColumns(entry: Entry, now = Date.now()) {
  const folded = foldText(entry.title);
  const original = entry.originalTitle ? foldText(entry.originalTitle) : folded;
  return {
    kind: entry.kind,
    title: entry.title,
    sortTitle: toSortKey(folded),
    searchText: original === folded ? folded : `${folded} ${original}`,
    year: entry.year ?? 0,
    root: entry.root,
    folder: entry.folder,
    sharesFolder: bit(entry.sharesFolder),
    reportedVideo: entry.videoFile ?? null,
    remotePoster: entry.artwork?.poster ?? null,
    filterFacts: JSON.stringify(toFilterFacts(entry)),
    updatedAt: now,
  };
}
