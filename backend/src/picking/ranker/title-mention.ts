import { baseLanguage } from './languages.js';
import { tokenise, type Token } from './tokens.js';
import type { PickMedia } from './types.js';
import { ARTICLES, COMMON_NUMERALS, NUMERALS, OPTIONAL_WORDS } from './vocabulary.js';

/** One way to write the title, reduced to what every spelling of it shares. */
export interface Spelling {
  key: string;
  reduce: Reduction;
  /** It leaves out the title's leading article, or changes its endings. */
  isLoose: boolean;
  origin: 'main' | 'original' | 'alternative' | 'translation';
  language: string | null;
}

/** Where a video's name holds the title: tokens `start` up to but not including `end`. */
export interface Mention {
  start: number;
  end: number;
  isLoose: boolean;
  /** All that fit. */
  spellings: Spelling[];
}

type Reduction = (word: string) => string;

const CASE_ENDING =
  /(?<=\p{L}{3})(?:ами|ого|ому|[оеыи]и|[ое]м|ая|ую|[аеиоуыьюя]|ego|iej|ej|owi|em|ie|[aeiouy])$/u;
const UMLAUTS: Record<string, string> = { ä: 'ae', ö: 'oe', ü: 'ue' };

const plainly: Reduction = (word) => String(COMMON_NUMERALS.get(word) ?? word);
const widely: Reduction = (word) =>
  OPTIONAL_WORDS.has(word) ? '' : String(NUMERALS.get(word) ?? word);
const toStem: Reduction = (word) => widely(word).replace(CASE_ENDING, '');

export function spellingsOf(media: PickMedia): Spelling[] {
  return [
    ...spell(media.title, 'main', null),
    ...spell(media.originalTitle, 'original', media.originalLanguage),
    ...(media.alternativeTitles ?? []).flatMap((title) => spell(title, 'alternative', null)),
    ...Object.entries(media.translations ?? {}).flatMap(([code, title]) =>
      spell(title, 'translation', code),
    ),
  ];
}

/** Each place where the title stands as whole words, in order and without overlaps. */
export function findMentions(tokens: Token[], spellings: Spelling[]): Mention[] {
  const reductions = [...new Set(spellings.map(({ reduce }) => reduce))];
  const keys = new Map(
    reductions.map((reduce) => [reduce, tokens.map(({ text }) => reduce(text))]),
  );
  const mentions: Mention[] = [];
  for (let start = 0; start < tokens.length; start++) {
    const ends = spellings.map(({ key, reduce }) => endOf(key, keys.get(reduce) ?? [], start));
    const end = ends.reduce((a, b) => Math.max(a, b), start);
    if (end === start) continue;
    const fitting = spellings.filter((_, at) => ends[at] === end);
    mentions.push({
      start,
      end,
      isLoose: fitting.every((each) => each.isLoose),
      spellings: fitting,
    });
    start = end - 1;
  }
  return mentions;
}

function spell(
  title: string | null | undefined,
  origin: Spelling['origin'],
  code: string | null | undefined,
): Spelling[] {
  const language = baseLanguage(code);
  // Sonarr tells namesakes apart with a year or a country in brackets.
  const bare = (title ?? '').trim().replace(/(?<=\S) \((?:\d{4}|[A-Z]{2})\)$/, '');
  const typed = bare
    .normalize('NFC')
    .replace(/[äöü]/gi, (letter) => UMLAUTS[letter.toLowerCase()] ?? letter);
  const declines = language === 'pl' || /\p{sc=Cyrillic}/u.test(bare);
  return [...new Set([bare, typed])].flatMap((text) => {
    const words = tokenise(text).map((token) => token.text);
    // A title of one word is not its translation: "Three" is not "Tres".
    const reduce = words.length > 1 ? widely : plainly;
    const forms: [string[], Reduction, boolean][] = [
      [words, plainly, false],
      [words, reduce, false],
    ];
    if (ARTICLES.has(words[0] ?? '')) forms.push([words.slice(1), reduce, true]);
    if (declines) forms.push([words, toStem, true]);
    return forms
      .map(([own, by, isLoose]) => ({
        key: own.map(by).join(''),
        reduce: by,
        isLoose,
        origin,
        language,
      }))
      .filter(({ key }) => key !== '');
  });
}

function endOf(key: string, keys: string[], start: number): number {
  if (keys[start] === '') return start;
  let spelt = '';
  for (let end = start; end < keys.length && key.startsWith(spelt); end++) {
    spelt += keys[end] ?? '';
    if (spelt === key) return end + 1;
  }
  return start;
}
