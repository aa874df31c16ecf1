import type { ListingItem } from './entry.js';

export type ArtworkKind = 'poster' | 'backdrop';

/** What Teasarr needs of a place that knows a library. */
export interface Adapter {
  /** The lowest wins where two connections describe one title differently. */
  readonly rank: number;
  /** Reaches the service and returns its library roots. Throws a Problem that names the fault. */
  describe(): Promise<{ description: string; roots: { reported: string; local: string }[] }>;
  /** Every title. Throws rather than end early, so that a list that ends is complete. */
  list(signal: AbortSignal): AsyncIterable<ListingItem>;
  artwork?(externalId: string, kind: ArtworkKind): Promise<Buffer | undefined>;
}
