import { tokenise, type Token } from './tokens.js';
import type { PickMedia } from './types.js';

/** One way to write the title, reduced to what every spelling of it shares. */
export interface Spelling {
  key: string;
  /** It leaves out the title's leading article. */
  isLoose: boolean;
}

/** Where a video's name holds the title: tokens `start` up to but not including `end`. */
export interface Mention {
  start: number;
  end: number;
  isLoose: boolean;
}

const NUMERALS = new Map(
  [
    'one two three four five six seven eight nine ten eleven twelve',
    'i ii iii iv v vi vii viii ix x xi xii',
  ].flatMap((words) => words.split(' ').map((word, index) => [word, String(index + 1)] as const)),
);
/** Words that people add to a title or drop from it. */
const OPTIONAL = new Set(['and', 'part', 'vol', 'volume', 'chapter']);
const ARTICLES = new Set(['the', 'a', 'an']);

export function spellingsOf(media: PickMedia): Spelling[] {
  const titles = new Set([media.title, media.originalTitle, ...(media.alternativeTitles ?? [])]);
  return [...titles].flatMap((title) => {
    // Sonarr tells namesakes apart with a year or a country in brackets.
    const tokens = tokenise(title?.replace(/(?<=\S) \((?:\d{4}|[A-Z]{2})\)$/, '') ?? '');
    const spellings = [{ key: tokens.map(keyOf).join(''), isLoose: false }];
    if (ARTICLES.has(tokens[0]?.text ?? '')) {
      spellings.push({ key: tokens.slice(1).map(keyOf).join(''), isLoose: true });
    }
    return spellings.filter(({ key }) => key !== '');
  });
}

/** Each place where the title stands as whole words, in order and without overlaps. */
export function findMentions(tokens: Token[], spellings: Spelling[]): Mention[] {
  const keys = tokens.map(keyOf);
  const mentions: Mention[] = [];
  for (let start = 0; start < keys.length; start++) {
    if (keys[start] === '') continue;
    const [longest] = spellings
      .map(({ key, isLoose }) => ({ start, end: endOf(key, keys, start), isLoose }))
      .sort((a, b) => b.end - a.end || Number(a.isLoose) - Number(b.isLoose));
    if (!longest || longest.end === start) continue;
    mentions.push(longest);
    start = longest.end - 1;
  }
  return mentions;
}

function endOf(key: string, keys: string[], start: number): number {
  let spelt = '';
  for (let end = start; end < keys.length && key.startsWith(spelt); end++) {
    spelt += keys[end] ?? '';
    if (spelt === key) return end + 1;
  }
  return start;
}

function keyOf({ text }: Token): string {
  return OPTIONAL.has(text) ? '' : (NUMERALS.get(text) ?? text);
}
