import type { Candidate } from './ranker/types.js';

/** What a site says of a video. */
export type VideoFacts = Omit<Candidate, 'source' | 'url'> & { url: string };

/** A video's real metadata, with whatever else the site needs in order to fetch it. */
export interface CheckedVideo {
  facts: VideoFacts;
}

/** What picking needs of a video site. */
export interface VideoSource<Video extends CheckedVideo> {
  search(query: string): Promise<VideoFacts[]>;
  /** The video's real metadata. Throws a VideoError if it cannot be had. */
  inspect(url: string): Promise<Video>;
}

/** One video is of no use, and the next may be. */
export class VideoError extends Error {
  override readonly name = 'VideoError';

  constructor(
    message: string,
    /** It is gone or barred, as opposed to failing today. */
    readonly permanent = false,
  ) {
    super(message);
  }
}

/** Removed or private, so never worth asking for again. */
export class DeadVideoError extends VideoError {
  constructor(message: string) {
    super(message, true);
  }
}
