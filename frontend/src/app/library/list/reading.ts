import type { MediaSummary } from '../../api/types';

export const PAGE_SIZE = 60;

export type Pages = ReadonlyMap<number, MediaSummary[]>;

/** The list at one moment. Pages are added to it as they come into view. */
export interface Reading {
  /** Stays the same through patches, and tells one reading from the next. */
  identity: symbol;
  total: number;
  pages: Pages;
}

export const pageOf = (index: number): number => Math.floor(index / PAGE_SIZE);

export function indexIn(pages: Pages | undefined, id: number | undefined): number | undefined {
  for (const [page, items] of pages ?? []) {
    const within = items.findIndex((item) => item.id === id);
    if (within >= 0) return page * PAGE_SIZE + within;
  }
  return undefined;
}

/** A title stays where it is, even if it no longer matches, so that nothing jumps. */
export function patched(reading: Reading, changed: MediaSummary[]): Reading {
  const byId = new Map(changed.map((item) => [item.id, item]));
  const pages = [...reading.pages].map(
    ([page, items]) => [page, items.map((item) => byId.get(item.id) ?? item)] as const,
  );
  return { ...reading, pages: new Map(pages) };
}
