import { foldText } from '../../naming/fold.js';

export interface Token {
  /** Folded. */
  text: string;
  /** The punctuation, if any, that parts it from the token before. */
  gap: 'none' | 'colon' | 'break';
  /** Tokens within one pair of title marks, such as 『』 or «», share a number above 0. */
  quotation: number;
}

/** Scripts that do without spaces, or use them loosely, give one token a character. */
const UNSPACED = '\\p{scx=Han}\\p{scx=Hiragana}\\p{scx=Katakana}\\p{sc=Hangul}\\p{sc=Thai}';
const TOKEN = new RegExp(`\\p{N}+|[${UNSPACED}]|(?:(?![${UNSPACED}])[\\p{L}\\p{M}])+`, 'gu');
const BETWEEN_UNSPACED = new RegExp(`(?<=[${UNSPACED}]) (?=[${UNSPACED}])`, 'gu');
/** People also use a capital I, a small L and a Korean vowel as bars. */
const SEPARATOR =
  /([:：|｜│丨()（）[\]{}<>＜＞〈〉【】「」『』《》«»"“”„•–—―~～〜/／]|\s·\s|\s-+|-+\s|--|(?<=\s)[Ilㅡ](?=\s)|ㅣ|(?![™®°])\p{So})/u;
const CLOSERS: Record<string, string> = {
  '『': '』',
  '「': '」',
  '《': '》',
  '〈': '〉',
  '<': '>',
  '＜': '＞',
  '【': '】',
  '[': ']',
  '«': '»',
  '“': '”',
  '„': '“”',
  '"': '"',
};
export const LETTER_BARS = new Set(['i', 'l']);

/** Splits a name into words and numbers, and remembers where punctuation stood. */
export function tokenise(name: string): Token[] {
  const tokens: Token[] = [];
  let gap: Token['gap'] = 'break';
  let open: { closers: string; quotation: number } | undefined;
  for (const [index, part] of spellOut(name).split(SEPARATOR).entries()) {
    const quotation = open?.quotation ?? 0;
    if (index % 2 === 0) {
      for (const text of foldText(part).match(TOKEN) ?? []) {
        tokens.push({ text, gap, quotation });
        gap = 'none';
      }
      continue;
    }
    // The letter stays, as it may be a word of the title.
    const letter = part.toLowerCase();
    if (LETTER_BARS.has(letter)) tokens.push({ text: letter, gap: 'break', quotation });
    gap = gap === 'none' && /[:：]/.test(part) ? 'colon' : 'break';
    const closers = CLOSERS[part];
    if (open?.closers.includes(part)) open = undefined;
    else if (!open && closers) open = { closers, quotation: index };
  }
  return tokens;
}

/** Tokens as text again. */
export function textOf(tokens: Pick<Token, 'text'>[]): string {
  return tokens
    .map((token) => token.text)
    .join(' ')
    .replace(BETWEEN_UNSPACED, '');
}

function spellOut(name: string): string {
  return name
    .replace(/[&＆]/g, ' and ')
    .replace(/(?<=disney|paramount)\+/gi, ' plus ')
    .replace(/(?<=\d)\.?[ªº°]/g, 'th');
}
