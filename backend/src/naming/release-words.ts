const START = '(?<![\\p{L}\\d])';
const END = '(?![\\p{L}\\d])';

/** In these lists a space stands for any separator, or none. */
function anyOf(phrases: string[]): string {
  return `(?:${phrases.join('|').replaceAll(' ', '[ ._-]?')})`;
}

/** Words that no title holds: the title ends before the first of them. */
const TECHNICAL = anyOf([
  '(?:480|540|576|720|1080|1440|2160|4320)[pi]',
  '4k|uhd|hdr(?:10)?|10 bit',
  'blu ray|b[dr] rip|(?:bd)?remux|web dl|web rip|hdtv|hd rip|hdcam|dvd (?:rip|scr|[59])',
  '[xh]\\.?26[45]|hevc|xvid|divx',
  'aac|e?ac3|dts|truehd|ddp? [257]\\.[01]',
  '(?:cd|dvd|dis[ck]) \\d{1,2}|(?:part|pt)\\d{1,2}',
  's\\d{2}(?:e\\d{1,3})*',
]);

/** Words that a title may hold too, so they count only at its end or after its year. */
const EDITION = anyOf([
  "(?:director['’]?s|extended|theatrical|ultimate|unrated) (?:cut|edition|version)",
  "(?:special|collector['’]?s|limited|(?:\\d+th )?anniversary) edition",
  'extended|unrated|uncut|remastered|criterion|imax|repack',
  'complete series|(?:season|staffel|saison|temporada) \\d{1,2}',
]);

/** Ordinary words that mean something else straight after a year. */
const AFTER_YEAR = anyOf([
  'proper|limited|internal|complete|multi|dubbed|subbed|final cut|web|dvd|hd|3d|part \\d',
  'english|german|french|italian|spanish|vostfr|ita|eng',
]);

export const TECHNICAL_WORD = new RegExp(`${START}${TECHNICAL}${END}`, 'iu');
export const TRAILING_EDITION = new RegExp(`[ ._([-]${EDITION}[)\\]]?$`, 'iu');
export const LEADING_RELEASE_WORD = new RegExp(`^[ ._]*(?:${EDITION}|${AFTER_YEAR})${END}`, 'iu');
