import { foldText } from '../../naming/fold.js';

export interface Token {
  /** Folded. */
  text: string;
  /** The punctuation, if any, that parts it from the token before. */
  gap: 'none' | 'colon' | 'break';
  /** That punctuation is a bar or a bracket, which seldom leads on to a subtitle as a dash does. */
  isFenced: boolean;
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
const FENCE = /[|｜│丨ㅣ()（）[\]【】•]/;
/** Meaning that lies in signs and capitals, which folding would lose. */
const SHORTHANDS: [RegExp, string][] = [
  [/[&＆]/g, ' and '],
  [/(?<=disney|paramount)\+/gi, ' plus '],
  // Ordinals: "2ª temporada", "Title - 2. Trailer".
  [/(?<=\d)\.?[ªº°]|(?<=[-–|] \d)\.(?= )/g, 'th'],
  [/(?<=(?:^|\s)d)['’]/gi, ' '],
  // A director: "TITLE de Ann Example".
  [/(?<=\p{Lu}{3} |, )(?:de|di|von|van)(?= \p{Lu}\p{Ll}+[ -]\p{Lu})/gu, 'dir'],
  // A cast list: "Title - Ann Example, Bo Sample".
  [/(?<=[-–|] )(?=\p{Lu}\p{Ll}+ \p{Lu}\p{Ll}+, \p{Lu}\p{Ll}+ \p{Lu})/gu, 'ft '],
  // A slash with spaces parts one title's translations.
  [/ \/ /g, ' | '],
];
export const LETTER_BARS = new Set(['i', 'l']);

/** Splits a name into words and numbers, and remembers where punctuation stood. */
export function tokenise(name: string): Token[] {
  const tokens: Token[] = [];
  let gap: Token['gap'] = 'break';
  let isFenced = false;
  let open: { closers: string; quotation: number } | undefined;
  for (const [index, part] of spellOut(name).split(SEPARATOR).entries()) {
    const quotation = open?.quotation ?? 0;
    if (index % 2 === 0) {
      for (const text of foldText(part).match(TOKEN) ?? []) {
        tokens.push({ text, gap, isFenced, quotation });
        gap = 'none';
        isFenced = false;
      }
      continue;
    }
    // The letter stays, as it may be a word of the title.
    const letter = part.toLowerCase();
    if (LETTER_BARS.has(letter)) tokens.push({ text: letter, gap: 'break', isFenced, quotation });
    gap = gap === 'none' && /[:：]/.test(part) ? 'colon' : 'break';
    isFenced ||= FENCE.test(part);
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
  return SHORTHANDS.reduce((text, [sign, words]) => text.replace(sign, words), name);
}
