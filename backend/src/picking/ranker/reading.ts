import { findMentions, type Mention, type Spelling } from './title-mention.js';
import { LETTER_BARS, tokenise, type Token } from './tokens.js';
import type { Candidate } from './types.js';
import { leadingTerm, type Term } from './vocabulary.js';
import type { Meaning } from './words/word-list.js';

/** A stretch of a video's name with one sense. */
export interface Part extends Token {
  sense: Meaning | 'title' | 'loose-title' | 'year' | 'number' | 'channel' | 'unknown';
  languages: string[];
}

const YEAR = /^(?:19|20)\d\d$/;

/** Takes a video's name apart. The title goes first, so that its own words arouse no suspicion. */
export function readName({ title, channel }: Candidate, spellings: Spelling[]): Part[] {
  const tokens = tokenise(title);
  const mentions = findMentions(tokens, spellings);
  const channelWords = new Set(tokenise(channel ?? '').map((token) => token.text));
  const parts: Part[] = [];
  for (let at = 0; at < tokens.length;) {
    const { sense, length, term } = senseAt(tokens, at, mentions, channelWords);
    const own = tokens.slice(at, at + length);
    parts.push({
      text: term?.phrase ?? own.map((token) => token.text).join(' '),
      gap: own[0]?.gap ?? 'none',
      sense,
      languages: term?.languages ?? [],
    });
    at += length;
  }
  return parts;
}

export function findPart(parts: Part[], ...senses: Part['sense'][]): Part | undefined {
  return parts.find((part) => senses.includes(part.sense));
}

export function yearsIn(parts: Part[]): number[] {
  return parts.filter((part) => part.sense === 'year').map((part) => Number(part.text));
}

function senseAt(
  tokens: Token[],
  at: number,
  mentions: Mention[],
  channelWords: Set<string>,
): { sense: Part['sense']; length: number; term?: Term } {
  const mention = mentions.find(({ start }) => start >= at);
  if (mention?.start === at) {
    const found = leadingTerm(tokens.slice(at));
    // A title that is also a trailer word is the title the first time, and that word afterwards.
    if (found?.term.meaning !== 'trailer' || mention === mentions[0]) {
      return { sense: mention.isLoose ? 'loose-title' : 'title', length: mention.end - at };
    }
    return { sense: 'trailer', ...found };
  }
  const found = leadingTerm(tokens.slice(at, mention?.start));
  if (found) return { sense: found.term.meaning, ...found };

  const text = tokens[at]?.text ?? '';
  if (LETTER_BARS.has(text) && tokens[at]?.gap === 'break') return { sense: 'filler', length: 1 };
  if (YEAR.test(text)) return { sense: 'year', length: 1 };
  if (/^\d+$/.test(text)) return { sense: 'number', length: 1 };
  return { sense: channelWords.has(text) ? 'channel' : 'unknown', length: 1 };
}
