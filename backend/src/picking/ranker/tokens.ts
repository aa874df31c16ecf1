import { foldText } from '../../naming/fold.js';

export interface Token {
  /** Folded. */
  text: string;
  /** The punctuation, if any, that parts it from the token before. */
  gap: 'none' | 'colon' | 'break';
}

/** Scripts that do without spaces give one token a character. */
const UNSPACED = '\\p{scx=Han}\\p{scx=Hiragana}\\p{scx=Katakana}\\p{sc=Hangul}';
const TOKEN = new RegExp(`\\p{N}+|[${UNSPACED}]|(?:(?![${UNSPACED}])[\\p{L}\\p{M}])+`, 'gu');
/** People also use a capital I, a small L and a Korean vowel as bars. */
const SEPARATOR =
  /([:：|｜()（）[\]{}【】「」『』《》«»"“”•·–—~/]|\s-+|-+\s|--|(?<=\s)[Ilㅡ](?=\s)|ㅣ|\p{So})/u;
export const LETTER_BARS = new Set(['i', 'l']);

/** Splits a name into words and numbers, and remembers where punctuation stood. */
export function tokenise(name: string): Token[] {
  const tokens: Token[] = [];
  let gap: Token['gap'] = 'break';
  for (const [index, part] of name.replaceAll('&', ' and ').split(SEPARATOR).entries()) {
    if (index % 2 === 1) {
      // The letter stays, as it may be a word of the title.
      if (LETTER_BARS.has(part.toLowerCase()))
        tokens.push({ text: part.toLowerCase(), gap: 'break' });
      gap = gap === 'none' && /[:：]/.test(part) ? 'colon' : 'break';
      continue;
    }
    for (const text of foldText(part).match(TOKEN) ?? []) {
      tokens.push({ text, gap });
      gap = 'none';
    }
  }
  return tokens;
}
