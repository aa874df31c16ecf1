import { joinNumbers } from './numbers.js';
import type { Part, Sense } from './parts.js';
import { findMentions, type Mention, type Spelling } from './title-mention.js';
import { LETTER_BARS, textOf, tokenise, type Token } from './tokens.js';
import type { Candidate } from './types.js';
import { termAt, type Term } from './vocabulary.js';

/** A candidate with its name taken apart. */
export interface Reading {
  candidate: Candidate;
  tokens: Token[];
  mentions: Mention[];
  parts: Part[];
}

const YEAR = /^(?:19|20)\d\d$/;
/** The site allows 100 characters, so more is no real name, and must not cost time. */
const LONGEST_NAME = 300;

/** Takes a video's name apart. The title goes first, so that its own words arouse no suspicion. */
export function read(candidate: Candidate, spellings: Spelling[]): Reading {
  const tokens = tokenise(candidate.title.slice(0, LONGEST_NAME));
  const mentions = findMentions(tokens, spellings);
  const channelWords = new Set(tokenise(candidate.channel ?? '').map((token) => token.text));
  const parts: Part[] = [];
  for (let at = 0, first; (first = tokens[at]);) {
    const { sense, length, term } = senseAt(tokens, at, mentions, channelWords);
    const text = textOf(tokens.slice(at, at + length));
    parts.push({ ...first, text, sense, languages: term?.languages ?? [], number: term?.number });
    at += length;
  }
  return { candidate, tokens, mentions, parts: joinNumbers(parts) };
}

function senseAt(
  tokens: Token[],
  at: number,
  mentions: Mention[],
  channelWords: Set<string>,
): { sense: Sense; length: number; term?: Term } {
  const mention = mentions.find(({ start }) => start >= at);
  if (mention?.start === at) {
    const found = termAt(tokens, at);
    const length = mention.end - at;
    // A title that is also a known word is the title the first time, and that word afterwards.
    const isWord = found && found.length >= length && mention !== mentions[0];
    if (isWord && (found.length > length || found.term.meaning === 'trailer')) {
      return { sense: found.term.meaning, ...found };
    }
    return { sense: mention.isLoose ? 'loose-title' : 'title', length };
  }
  const found = termAt(tokens, at, mention?.start);
  if (found) return { sense: found.term.meaning, ...found };

  const text = tokens[at]?.text ?? '';
  if (LETTER_BARS.has(text) && tokens[at]?.gap === 'break') return { sense: 'filler', length: 1 };
  if (YEAR.test(text)) return { sense: 'year', length: 1 };
  if (/^\d+$/.test(text)) return { sense: 'number', length: 1 };
  return { sense: channelWords.has(text) ? 'channel' : 'unknown', length: 1 };
}
