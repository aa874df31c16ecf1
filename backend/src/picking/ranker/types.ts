export type CandidateSource = 'pin' | 'tmdb' | 'radarr' | 'nfo' | 'server' | 'search';

export const VIDEO_KINDS = [
  'trailer',
  'teaser',
  'clip',
  'featurette',
  'behind-the-scenes',
] as const;
export type VideoKind = (typeof VIDEO_KINDS)[number];

/** What a catalogue such as TMDB says of a video that it lists for the title. */
export interface Listing {
  /** The catalogue's own word: `Trailer`, `Teaser`, `Behind the Scenes`. The set is open. */
  type: string;
  name?: string | null;
  /** ISO 639-1. */
  language?: string | null;
  official?: boolean | null;
  /** Listed for this season, not for the series as a whole. */
  season?: number | null;
  /** The picture's height. */
  size?: number | null;
}

/** A video that might be the one wanted. */
export interface Candidate {
  id: string;
  source: CandidateSource;
  title: string;
  url?: string | null;
  channel?: string | null;
  channelId?: string | null;
  /** Such as `@studio`. */
  channelHandle?: string | null;
  /** In seconds. */
  duration?: number | null;
  views?: number | null;
  /** As yt-dlp names it: `is_live`, `is_upcoming`, `post_live`, `was_live` or `not_live`. */
  liveStatus?: string | null;
  width?: number | null;
  height?: number | null;
  uploadYear?: number | null;
  /** Of its sound, where the site tells. ISO 639-1, perhaps with a region. */
  language?: string | null;
  listing?: Listing | null;
  /** The site has not been asked yet: only the listing is known, and `title` is its name. */
  unchecked?: boolean;
}

export interface PickMedia {
  kind: 'movie' | 'series';
  title: string;
  originalTitle?: string | null;
  alternativeTitles?: string[] | null;
  /** Its title in each language, by ISO 639-1 code. */
  translations?: Record<string, string> | null;
  year?: number | null;
  originalLanguage?: string | null;
  /** False for a title that is only announced. */
  released?: boolean | null;
}

/** Another title in the library with a like name: a sequel, a remake or a namesake. */
export type Relative = Pick<PickMedia, 'kind' | 'title' | 'year'>;

/** A profile's own rules. Words and channels match in any case. */
export interface PickRules {
  /** All must be in the name; `a||b` is either. */
  includeWords?: string[];
  /** None may be in the name; `a&&b` is both together. */
  excludeWords?: string[];
  /** Names, handles or ids. If any is given, no other channel will do. */
  allowedChannels?: string[];
  blockedChannels?: string[];
  /** For trailers and teasers. */
  minSeconds?: number | null;
  maxSeconds?: number | null;
}

export interface PickCase {
  media: PickMedia;
  /** A trailer of the whole title, unless given. Season 0 is the whole title too. */
  want?: { kind?: VideoKind; season?: number } | null;
  /** ISO 639-1 codes, `original` and `any`, the most wanted first. None means any. */
  languages?: string[] | null;
  rules?: PickRules | null;
  library?: Relative[] | null;
  candidates: Candidate[];
}

export interface Reason {
  /** In plain words, for the user. */
  text: string;
  points: number;
  rejects: boolean;
}

export type RankedCandidate = Candidate & {
  /** The sum of the reasons' points. */
  score: number;
  accepted: boolean;
  /** Not accepted, but only for lack of evidence: a person could tell. */
  doubtful: boolean;
  /** The language that it is taken to be in. */
  spoken: string | null;
  /** Its place in the list of languages. Above 0, it is a fallback. */
  languageRank: number;
  reasons: Reason[];
};
