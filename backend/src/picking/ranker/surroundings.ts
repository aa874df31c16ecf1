import type { Part } from './reading.js';

/** The words around the title that may make it the title of another work. */
export interface Surroundings {
  /** Run on into the title, before or after: "Return of the Title", "Title 2". */
  joined: Part[];
  /** After a colon, or worded like a subtitle: "Title: Origins", "Title - The Return". */
  subtitle: Part[];
  /** Parted from it by other punctuation: a subtitle, but as often a cast list or a festival. */
  apart: Part[];
}

/** A title is over once one of these has come. */
const ENDS_A_TITLE: Part['sense'][] = ['trailer', 'teaser', 'official', 'year', 'season'];
const STRANGE: Part['sense'][] = ['unknown', 'number', 'channel'];
/** What may stand between a trailer word and the title, as in "Trailer for Title". */
const LINKS = new Set(['for', 'of', 'to', 'de', 'zu', 'di', 'do', 'van']);
/** Subtitles hold these words, and cast lists do not. */
const PHRASE_WORDS = new Set(['the', 'of', 'part', 'chapter', 'returns', 'der', 'die', 'das']);

export function surroundingsOf(parts: Part[], at: number): Surroundings {
  const found: Surroundings = { joined: [], subtitle: [], apart: [] };
  const collect = (step: 1 | -1) => {
    let group: keyof Surroundings = 'joined';
    for (let index = at + step, part; (part = parts[index]); index += step) {
      if (ENDS_A_TITLE.includes(part.sense)) return;
      const gap = parts[step === 1 ? index : index + 1]?.gap;
      if (gap === 'break' || part.sense === 'credit') group = 'apart';
      else if (gap === 'colon' && group === 'joined') group = 'subtitle';
      // Filler follows a title. Straight before one it is part of another: "American Title".
      const leadsIn = step === -1 && group === 'joined' && part.sense === 'filler';
      if (!leadsIn && !isStrange(part, parts[index - 1], group)) continue;
      if (step === 1) found[group].push(part);
      else found[group].unshift(part);
    }
  };
  collect(-1);
  const apartBefore = found.apart.length;
  collect(1);
  if (found.apart.slice(apartBefore).some((part) => PHRASE_WORDS.has(part.text))) {
    found.subtitle.push(...found.apart.splice(apartBefore));
  }
  return found;
}

/** The words that a name without the title offers in its place. */
export function otherTitleIn(parts: Part[]): Part[] {
  const isWord = (part: Part) => part.sense === 'unknown';
  const end = parts.findIndex((part) => part.sense === 'trailer' || part.sense === 'teaser');
  const before = parts.slice(0, Math.max(end, 0)).filter(isWord);
  return before.length > 0 ? before : parts.filter(isWord);
}

function isStrange(part: Part, previous: Part | undefined, group: keyof Surroundings): boolean {
  const followsTrailerWord = previous?.sense === 'trailer' || previous?.sense === 'teaser';
  if (followsTrailerWord && (part.sense === 'number' || LINKS.has(part.text))) return false;
  // A channel may be named after its film, so its words are excused only away from the title.
  if (part.sense === 'channel' && group === 'apart') return false;
  return STRANGE.includes(part.sense);
}
