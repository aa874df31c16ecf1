import type { IsStored, ListingItem } from './entry.js';

export type ArtworkKind = 'poster' | 'backdrop';

/** What Teasarr needs of a place that knows a library. */
export interface Adapter {
  /** The lowest wins where two connections describe one title differently. */
  readonly rank: number;
  /** Reaches the service and returns its library roots. Throws a Problem that names the fault. */
  describe(): Promise<{
    description: string;
    roots: { reported: string; local: string }[];
    libraries?: { id: string; name: string }[];
  }>;
  /** Every title. Throws rather than end early, so that a list that ends is complete. */
  list(signal: AbortSignal, isStored?: IsStored): AsyncIterable<ListingItem>;
  /** One title, or nothing if the service itself says that it has gone. */
  one?(externalId: string, signal: AbortSignal): AsyncIterable<ListingItem>;
  artwork?(externalId: string, kind: ArtworkKind): Promise<Buffer | undefined>;
  /** Tells a media server that these titles' files changed. It may not know a title yet. */
  refresh?(titles: { folder: string; externalId?: string }[], signal: AbortSignal): Promise<void>;
  /** The resolution of the best trailer that the service itself streams; 0 if it has none. */
  streamedResolution?(externalId: string, signal: AbortSignal): Promise<number>;
}
