/** What a word or phrase in a video's name says about the video. */
export type Meaning =
  | 'trailer'
  | 'teaser'
  | 'official'
  /** Says nothing of which work it is: "HD", "in cinemas", "horror". */
  | 'filler'
  /** A studio or a service, which may stand before a title. */
  | 'brand'
  /** Stands between the title and a name: "directed by", "presents". */
  | 'credit'
  /** Explains a year long after the film's own. */
  | 'reissue'
  | 'season'
  | 'film'
  /** The language's own name, or a word for dubbing into it. */
  | 'language'
  | 'advert'
  | 'excerpt'
  | 'talk'
  | 'music'
  | 'unofficial'
  | 'game'
  | 'stage'
  | 'accessible'
  | 'portrait';

/** Phrases with commas between them. Case, accents, spaces and punctuation do not count. */
export type WordList = Partial<Record<Meaning, string>>;
