import { tokenise, type Token } from './tokens.js';
import { de } from './words/de.js';
import { en } from './words/en.js';
import { es } from './words/es.js';
import { fr } from './words/fr.js';
import { it } from './words/it.js';
import { ja } from './words/ja.js';
import { ko } from './words/ko.js';
import { nl } from './words/nl.js';
import { pl } from './words/pl.js';
import { pt } from './words/pt.js';
import { ru } from './words/ru.js';
import { tr } from './words/tr.js';
import type { Meaning, WordList } from './words/word-list.js';
import { zh } from './words/zh.js';

export interface Term {
  phrase: string;
  meaning: Meaning;
  /** The languages whose lists hold it. */
  languages: string[];
}

const LISTS: Record<string, WordList> = { en, de, fr, es, it, pt, nl, pl, ru, ja, ko, zh, tr };
const LONGEST_PHRASE = 6;

const TERMS = new Map<string, Term>();
for (const [language, list] of Object.entries(LISTS)) {
  for (const [meaning, phrases] of Object.entries(list) as [Meaning, string][]) {
    for (const phrase of phrases.split(/,\s+/)) {
      const key = keyOf(tokenise(phrase));
      const term = TERMS.get(key) ?? { phrase, meaning, languages: [] };
      term.languages.push(language);
      TERMS.set(key, term);
    }
  }
}

/** The longest known phrase that the tokens start with. */
export function leadingTerm(tokens: Token[]): { term: Term; length: number } | null {
  const head = tokens.slice(0, LONGEST_PHRASE);
  const gapAt = head.findIndex((token, index) => index > 0 && token.gap !== 'none');
  for (let length = gapAt === -1 ? head.length : gapAt; length > 0; length--) {
    const term = TERMS.get(keyOf(head.slice(0, length)));
    if (term) return { term, length };
  }
  return null;
}

/** Without spaces, so that "fan-made", "fan made" and "fanmade" are one phrase. */
function keyOf(tokens: Token[]): string {
  return tokens.map((token) => token.text).join('');
}
