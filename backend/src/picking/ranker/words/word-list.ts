/** What a word or phrase in a video's name says about the video. */
export type Meaning =
  | 'trailer'
  | 'teaser'
  | 'clip'
  | 'featurette'
  | 'behind-the-scenes'
  | 'official'
  /** Says nothing of which work it is: "HD", "in cinemas", "horror". */
  | 'filler'
  /** Makes filler of the number before it: "30 seconds", "3月". */
  | 'unit'
  /** A studio or a broadcaster, which may stand before a title. */
  | 'brand'
  /** A brand too young to have made an old film. */
  | 'streamer'
  /** Stands between the title and a name: "directed by", "presents". */
  | 'credit'
  /** Explains a year long after the film's own. */
  | 'reissue'
  | 'season'
  /** Means a season only with a number: "S2", "第2季". */
  | 'season-mark'
  | 'series'
  | 'film'
  /** The language's own name. */
  | 'language'
  /** Its English name, which as often says where a film is from. */
  | 'nationality'
  | 'dubbed'
  | 'subtitled'
  /** Neither dubbed nor subtitled. */
  | 'original-sound'
  | 'advert'
  /** The work itself, or a piece of it that is no extra. */
  | 'excerpt'
  | 'interview'
  | 'talk'
  | 'music'
  | 'unofficial'
  | 'game'
  | 'stage'
  | 'accessible'
  | 'portrait';

/**
 * Phrases with commas between them. Case, accents, spaces and punctuation do not count, and a
 * word that ends in `*` takes any short ending, but must be written as one word.
 */
export interface WordList extends Partial<Record<Meaning, string>> {
  /** From "first" upwards, with `/` between the forms of one. */
  ordinals?: string;
  /** From "two" upwards: "one" is too often an article. */
  cardinals?: string;
  /** Single words that a title may start with, and people leave out. */
  articles?: string;
  /** Single words that people add to a title or drop from it: "and", "part". */
  optional?: string;
  /** Single words that may stand between a trailer word and the title: "Trailer for Title". */
  links?: string;
}
