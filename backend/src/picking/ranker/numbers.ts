import type { Part } from './parts.js';
import { textOf } from './tokens.js';
import { NUMERALS } from './vocabulary.js';

/**
 * Joins each number to what it counts, as in "Season 2", "2ª temporada", "第二季" and "30秒".
 * A number that is left over beside the title is then a sequel's.
 */
export function joinNumbers(parts: Part[]): Part[] {
  return joinSeasons(joinUnits(parts)).map((part) => {
    if (part.sense === 'ordinal') return { ...part, sense: 'filler' };
    const lacksItsNumber = part.sense === 'unit' || part.sense === 'season-mark';
    return lacksItsNumber ? { ...part, sense: 'unknown', languages: [] } : part;
  });
}

function joinUnits(parts: Part[]): Part[] {
  const joined: Part[] = [];
  for (const part of parts) {
    const last = joined.at(-1);
    const isUnit = part.sense === 'unit' && part.gap === 'none';
    if (isUnit && last?.sense === 'number') {
      joined.splice(-1, 1, {
        ...last,
        text: last.text + part.text,
        sense: 'ordinal',
        number: Number(last.text),
      });
    } else if (!isUnit || last?.sense !== 'year') joined.push(part);
  }
  return joined;
}

function joinSeasons(parts: Part[]): Part[] {
  const joined = [...parts];
  for (let at = 0, part; (part = joined[at]); at++) {
    // In Britain a season is a "series 2".
    const isBritish = part.sense === 'series' && part.languages.includes('en');
    if (part.sense !== 'season' && part.sense !== 'season-mark' && !isBritish) continue;
    const isLetter = /^[a-z]$/.test(part.text);
    const follows = part.sense !== 'season-mark' || isLetter;
    const after = follows && joined[at + 1]?.gap === 'none' ? numberOf(joined[at + 1]) : undefined;
    const before =
      !isLetter && !isBritish && part.gap === 'none' ? numberOf(joined[at - 1]) : undefined;
    // In "2nd season 2 trailers" the ordinal is the season's.
    const takesBefore =
      before !== undefined && (after === undefined || joined[at - 1]?.sense === 'ordinal');
    const number = takesBefore ? before : after;
    if (number === undefined) continue;
    if (takesBefore) at--;
    const pair = joined.slice(at, at + 2);
    joined.splice(at, 2, {
      ...part,
      gap: pair[0]?.gap ?? 'none',
      text: textOf(pair),
      sense: 'season',
      number,
    });
  }
  return joined;
}

function numberOf(part: Part | undefined): number | undefined {
  if (part?.sense === 'number') return part.text.length <= 2 ? Number(part.text) : undefined;
  if (part?.sense === 'ordinal') return part.number;
  return part?.sense === 'unknown' || part?.sense === 'channel'
    ? NUMERALS.get(part.text)
    : undefined;
}
