import { LEADING_RELEASE_WORD, TECHNICAL_WORD, TRAILING_EDITION } from './release-words.js';
import { takeIds, type TitleIds } from './title-ids.js';
import { isVideoFile, stemOf } from './video-files.js';

export interface TitleName extends TitleIds {
  title: string;
  year: number | null;
}

type Dated = Pick<TitleName, 'title' | 'year'>;

/** No file system allows more, and some of the patterns here are quadratic. */
const LONGEST_NAME = 255;
/** "(1999)", "[1999]", a series' run "(2008-2013)", or "(1999, Drama)". */
const BRACKETED_YEAR = /[([]\s*((?:18[89]|19\d|20\d)\d)(?:[ ,.–-][^()[\]]*)?[)\]]/;
const BARE_YEAR = /(?<=[ ._,-])(?:19|20)\d\d(?![\p{L}\d'’])/gu;
/** Libraries hold announced films; a number further ahead than this belongs to the title. */
const YEARS_AHEAD = 4;
/** No title ends in these words, so the number after them is its own. */
const OPEN_ENDED = /(?:^|[ ._])(?:the|of|since|anno)[ ._]+$/i;
const SORTED_ARTICLE =
  /^(.+?), ?(the|an?|der|die|das|les?|la|l['’]|el|los|las|il|het)( ?[:-] .+)?$/i;

/** Reads the name of a folder or a video file. The title is empty only if the name is blank. */
export function parseTitleName(name: string): TitleName {
  const stem = (isVideoFile(name) ? stemOf(name) : name).replace(/\s+/g, ' ');
  const whole = stem.slice(0, LONGEST_NAME).normalize('NFC');
  const { ids, rest } = takeIds(whole);
  const text = withoutTags(rest);
  const { title, year } = splitAtBracketedYear(text) ?? splitAtBareYear(text);
  return { title: tidy(title) || whole.trim(), year, ...ids };
}

/** Whether a name says more than a title does, which the name of a genre folder does not. */
export function hasYearOrId(name: TitleName): boolean {
  return (name.year ?? name.tmdbId ?? name.tvdbId ?? name.imdbId) !== null;
}

function withoutTags(name: string): string {
  return name
    .replace(/\{[^{}]*\}/g, ' ')
    .trim()
    .replace(/^www\.\S+ - /i, '')
    .replace(/^\[(?!\d{4}\])[^\]]*\][ ._-]*(?=\p{L})/u, '');
}

function splitAtBracketedYear(text: string): Dated | null {
  const match = BRACKETED_YEAR.exec(text);
  if (!match) return null;
  const title = text.slice(0, match.index).trim() || text.slice(match[0].length);
  if (!title.trim()) return null;
  return { title: beforeTechnicalWords(title.replace(/^[ ._]*- /, '')), year: Number(match[1]) };
}

/** The last plausible year wins, so that a title keeps a year of its own. */
function splitAtBareYear(text: string): Dated {
  const head = beforeTechnicalWords(text);
  const isRelease = head !== text || !text.includes(' ');
  const latest = new Date().getFullYear() + YEARS_AHEAD;
  const match = [...head.matchAll(BARE_YEAR)].findLast(({ 0: digits, index }) => {
    if (Number(digits) > latest || OPEN_ENDED.test(head.slice(0, index))) return false;
    const after = head.slice(index + digits.length);
    return isRelease || /^ ?(?:$|[-([])/.test(after) || LEADING_RELEASE_WORD.test(after);
  });
  if (!match) return { title: head, year: null };
  return { title: head.slice(0, match.index), year: Number(match[0]) };
}

/** The first word is always the title's. */
function beforeTechnicalWords(text: string): string {
  const firstWord = /^[^ ._-]*/.exec(text)?.[0] ?? '';
  const rest = text.slice(firstWord.length);
  return firstWord + rest.slice(0, TECHNICAL_WORD.exec(rest)?.index);
}

function tidy(raw: string): string {
  const spaced = withSpaces(trimEnd(raw).replace(/(?<=\S) ?\[[^\]]*\]/g, ''));
  return withArticleFirst(withoutEdition(trimEnd(spaced)));
}

function trimEnd(text: string): string {
  return text.replace(/[ _,([–-]+$/, '').trim();
}

/** Dots stand for spaces in a name that has none, except within initials and numbers. */
function withSpaces(title: string): string {
  const text = title.replaceAll('_', ' ').replace(/ +/g, ' ');
  if (title.includes(' ')) return text;
  return text.replace(
    /((?<![\p{L}\d])(?:\p{Lu}\.){2,}(?:\p{Lu}(?![\p{L}\d]))?|(?<![\p{L}\d])\d{1,2}(?:\.\d{1,2})+(?!\d))(\p{L})?|\.+/gu,
    (_, kept?: string, next?: string) => (kept ? kept + (next ? ` ${next}` : '') : ' '),
  );
}

function withoutEdition(title: string): string {
  const shorter = trimEnd(title.replace(TRAILING_EDITION, ''));
  return shorter === title || /^(the|an?)?$/i.test(shorter) ? title : withoutEdition(shorter);
}

function withArticleFirst(title: string): string {
  const [, main, article, subtitle = ''] = SORTED_ARTICLE.exec(title) ?? [];
  // A title that also starts with the word is a sentence, as in "Die, Robot, Die".
  if (!main || !article || main.split(/[ ,]/)[0] === article) return title;
  return `${article}${/['’]$/.test(article) ? '' : ' '}${main}${subtitle}`;
}
