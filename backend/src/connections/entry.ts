export type MediaKind = 'movie' | 'series';

/** One film or series as one connection describes it. Paths are as Teasarr sees them. */
export interface Entry {
  /** Stable within the connection: Radarr's id, or a path relative to a folder library. */
  externalId: string;
  kind: MediaKind;
  title: string;
  /** The library root. While it is missing or empty, nothing is known of the files below it. */
  root: string;
  folder: string;
  /** Other titles live in the same folder, as in a flat library. */
  sharesFolder?: boolean;
  /** A film's main file, relative to `folder`. */
  videoFile?: string;
  year?: number;
  originalTitle?: string;
  alternativeTitles?: string[];
  /** Radarr's and Sonarr's short forms of the title. */
  cleanTitle?: string;
  slug?: string;
  /** Whether Radarr or Sonarr monitors it; unknown to other connections. */
  arrMonitored?: boolean;
  seasonCount?: number;
  tmdbId?: number;
  tvdbId?: number;
  imdbId?: string;
  overview?: string;
  /** In minutes. */
  runtime?: number;
  studio?: string;
  genres?: string[];
  tags?: string[];
  /** Out of 10. */
  rating?: number;
  collection?: string;
  /** ISO 639-1. */
  originalLanguage?: string;
  /** False for a title that is only announced. */
  released?: boolean;
  /** The trailer that the connection or an NFO file names, as written there. */
  trailerLink?: string;
  /** The online trailers that a media server lists. */
  remoteTrailers?: string[];
  /** Artwork that the connection serves. Each value changes when its picture does. */
  artwork?: { poster?: string; backdrop?: string };
}

/** Whether a title was stored with this fingerprint. */
export type IsStored = (externalId: string, fingerprint: string) => boolean;

export type ListingItem =
  /** A fingerprint stands for all that the entry was made from. Without one, its content does. */
  | { type: 'entry'; entry: Entry; fingerprint?: string }
  /** A title that was not read again, since it is stored with the fingerprint that it has now. */
  | { type: 'unchanged'; entry: Pick<Entry, 'externalId' | 'root' | 'folder' | 'sharesFolder'> }
  /** Something for the user to know, which changes no title. */
  | { type: 'warning'; reason: string }
  /** A folder that could not be read or may be unmounted: titles known at or below it stay. */
  | { type: 'unknown'; folder: string; reason?: string }
  /** A record that could not be understood: with an id that title stays, without one all do. */
  | { type: 'unreadable'; externalId?: string; reason: string };
