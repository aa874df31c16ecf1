import { tokenise, type Token } from './tokens.js';
import { borrowed } from './words/borrowed.js';
import { de } from './words/de.js';
import { en } from './words/en.js';
import { es } from './words/es.js';
import { fr } from './words/fr.js';
import { it } from './words/it.js';
import { ja } from './words/ja.js';
import { ko } from './words/ko.js';
import { nl } from './words/nl.js';
import { otherLanguages } from './words/other-languages.js';
import { pl } from './words/pl.js';
import { pt } from './words/pt.js';
import { ru } from './words/ru.js';
import { tr } from './words/tr.js';
import type { Meaning, WordList } from './words/word-list.js';
import { zh } from './words/zh.js';

export interface Term {
  meaning: Meaning | 'ordinal';
  /** The languages whose lists hold it; none if all have borrowed it. */
  languages: string[];
  /** What an ordinal stands for. */
  number?: number;
}

const LISTS = Object.entries({
  en,
  de,
  fr,
  es,
  it,
  pt,
  nl,
  pl,
  ru,
  ja,
  ko,
  zh,
  tr,
  ...otherLanguages,
});
const LONGEST_PHRASE = 9;
const LONGEST_ENDING = 3;
const ROMAN = 'i ii iii iv v vi vii viii ix x xi xii xiii xiv xv'.split(' ');

const TERMS = new Map<string, Term>();
learn(borrowed, []);
for (const [language, list] of LISTS) learn(list, [language]);

export const ARTICLES = wordsOf('articles');
export const OPTIONAL_WORDS = wordsOf('optional');
export const LINKS = wordsOf('links');

/** Roman and English numerals, which turn up in the titles of every country. */
export const COMMON_NUMERALS = new Map([
  ...ROMAN.map((word, at) => [word, at + 1] as const),
  ['one', 1],
  ...numbered(en.cardinals, 2),
]);
export const NUMERALS = new Map([
  ...LISTS.flatMap(([, list]) => numbered(list.cardinals, 2)),
  ['一', 1],
  ...COMMON_NUMERALS,
]);

/** The longest known phrase that starts at token `from` and ends before token `to`. */
export function termAt(
  tokens: Token[],
  from: number,
  to = tokens.length,
): { term: Term; length: number } | null {
  let found = null;
  let key = '';
  for (const [at, token] of tokens.slice(from, Math.min(to, from + LONGEST_PHRASE)).entries()) {
    if (at > 0 && token.gap !== 'none') break;
    key += token.text;
    const term = TERMS.get(key) ?? (at === 0 ? inflected(key) : undefined);
    if (term) found = { term, length: at + 1 };
  }
  return found;
}

function inflected(word: string): Term | undefined {
  for (let ending = 0; ending <= LONGEST_ENDING && ending < word.length; ending++) {
    const term = TERMS.get(`${word.slice(0, word.length - ending)}*`);
    if (term) return term;
  }
  return undefined;
}

function learn(list: WordList, languages: string[]): void {
  const add = (key: string, term: Omit<Term, 'languages'>) => {
    const known = TERMS.get(key);
    if (!known) TERMS.set(key, { ...term, languages: [...languages] });
    else if (known.languages.length > 0) known.languages.push(...languages);
  };
  for (const [name, phrases] of Object.entries(list) as [keyof WordList, string][]) {
    if (name === 'ordinals') {
      for (const [key, number] of numbered(phrases, 1)) add(key, { meaning: 'ordinal', number });
    } else if (isMeaning(name)) {
      for (const phrase of split(phrases)) add(keyOf(phrase), { meaning: name });
    }
  }
}

function isMeaning(name: keyof WordList): name is Meaning {
  return !['ordinals', 'cardinals', 'articles', 'optional', 'links'].includes(name);
}

function wordsOf(name: keyof WordList): Set<string> {
  return new Set(LISTS.flatMap(([, list]) => split(list[name]).map(keyOf)));
}

function numbered(phrases: string | undefined, first: number): [string, number][] {
  return split(phrases).flatMap((forms, at) =>
    forms.split('/').map((form): [string, number] => [keyOf(form), first + at]),
  );
}

function split(phrases: string | undefined): string[] {
  return phrases?.split(/,\s+/) ?? [];
}

/** Without spaces, so that "fan-made", "fan made" and "fanmade" are one phrase. */
function keyOf(phrase: string): string {
  const key = tokenise(phrase)
    .map((token) => token.text)
    .join('');
  return phrase.endsWith('*') ? `${key}*` : key;
}
