import type { Part } from './parts.js';
import { ARTICLES, LINKS } from './vocabulary.js';

/** The words around the title that may make it the title of another work. */
export interface Surroundings {
  /** Run on into the title, before or after: "Return of the Title", "Title 2". */
  joined: Part[];
  /** After a colon, or worded like a subtitle: "Title: Origins", "Title - The Return". */
  subtitle: Part[];
  /** Parted from it by other punctuation: a subtitle, but as often a cast list or a festival. */
  apart: Part[];
  /** The title fills a pair of title marks, so the words outside them are not part of it. */
  isQuoted: boolean;
  /** All the other words stand behind bars or brackets, or before it: a sequel's would follow. */
  isFenced: boolean;
}

type Group = 'joined' | 'subtitle' | 'apart';

const KINDS: Part['sense'][] = ['trailer', 'teaser', 'clip', 'featurette', 'behind-the-scenes'];
/** A title is over once one of these has come. */
const ENDS_A_TITLE: Part['sense'][] = [...KINDS, 'official', 'year', 'season'];
const STRANGE: Part['sense'][] = ['unknown', 'number', 'channel'];
const LEADS_IN: Part['sense'][] = ['filler', 'nationality'];
/** Subtitles hold these words, and cast lists do not. */
const PHRASE_WORDS = new Set([
  'the',
  'of',
  'part',
  'chapter',
  'returns',
  'der',
  'die',
  'das',
  'teil',
  'partie',
  'parte',
  'chapitre',
  'capitulo',
  'capitolo',
  'deel',
  'czesc',
  'часть',
  'глава',
]);

export function surroundingsOf(parts: Part[], at: number): Surroundings {
  const quotation = parts[at]?.quotation;
  const isInside = (part: Part | undefined) => Boolean(quotation) && part?.quotation === quotation;
  const isQuoted = Boolean(quotation) && !isInside(parts[at - 1]) && !isInside(parts[at + 1]);
  const found: Surroundings = { joined: [], subtitle: [], apart: [], isQuoted, isFenced: true };
  const collect = (step: 1 | -1) => {
    let group: Group = 'joined';
    let hasPassedFence = false;
    for (let index = at + step, part; (part = parts[index]); index += step) {
      if (ENDS_A_TITLE.includes(part.sense)) return;
      const { gap, isFenced = false } = parts[step === 1 ? index : index + 1] ?? {};
      hasPassedFence ||= isFenced;
      if (gap === 'break' && isInside(part)) group = 'subtitle';
      else if (gap === 'break' || part.sense === 'credit') group = 'apart';
      else if (gap === 'colon' && group === 'joined') group = 'subtitle';
      // Filler follows a title. Straight before one it is part of another: "American Title".
      const leadsIn =
        step === -1 && group === 'joined' && LEADS_IN.includes(part.sense) && isSpaced(part);
      if (!leadsIn && !isStrange(part, parts[index - 1], parts[index + 1], group)) continue;
      if (isCredited(parts, index)) continue;
      found.isFenced &&= hasPassedFence || (step === -1 && group === 'apart');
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
  const end = parts.findIndex((part) => KINDS.includes(part.sense));
  const before = parts.slice(0, Math.max(end, 0)).filter(isWord);
  return before.length > 0 ? before : parts.filter(isWord);
}

function isStrange(
  part: Part,
  previous: Part | undefined,
  next: Part | undefined,
  group: Group,
): boolean {
  if (LINKS.has(part.text) && (next?.sense === 'brand' || next?.sense === 'streamer')) return false;
  const followsTrailerWord =
    previous !== undefined && [...KINDS, 'official'].includes(previous.sense);
  if (followsTrailerWord && (part.sense === 'number' || LINKS.has(part.text))) return false;
  if (group === 'apart' && ARTICLES.has(part.text) && !PHRASE_WORDS.has(part.text)) return false;
  // A channel may be named after its film, so its words are excused only away from the title.
  if (part.sense === 'channel' && group === 'apart') return false;
  return STRANGE.includes(part.sense);
}

/** A person's name after "starring" or "by". */
function isCredited(parts: Part[], at: number): boolean {
  for (let index = at; parts[index]?.gap === 'none'; index--) {
    const { sense, text } = parts[index - 1] ?? {};
    // One word after "by" is no name, but the end of a longer title.
    if (text === 'by') return ['unknown', 'channel'].includes(parts[index + 1]?.sense ?? '');
    if (sense === 'credit') return text !== 'presents' && text !== 'aka';
    if (sense !== 'unknown' && sense !== 'channel') return false;
  }
  return false;
}

function isSpaced({ text }: Part): boolean {
  return /^[\p{sc=Latin}\p{sc=Cyrillic}\d]/u.test(text);
}
