export type CandidateSource = 'pin' | 'tmdb' | 'radarr' | 'nfo' | 'search';

/** A video that might be the trailer, with its real metadata. */
export interface Candidate {
  id: string;
  source: CandidateSource;
  title: string;
  url?: string | null;
  channel?: string | null;
  /** In seconds. */
  duration?: number | null;
  views?: number | null;
  /** As yt-dlp names it: `is_live`, `is_upcoming`, `post_live`, `was_live` or `not_live`. */
  liveStatus?: string | null;
  width?: number | null;
  height?: number | null;
  uploadYear?: number | null;
}

export interface PickMedia {
  kind: 'movie' | 'series';
  title: string;
  originalTitle?: string | null;
  alternativeTitles?: string[] | null;
  year?: number | null;
}

export interface PickCase {
  media: PickMedia;
  /** ISO 639-1 codes, the most wanted first. */
  languages?: string[] | null;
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
  reasons: Reason[];
};
