import type { Token } from './tokens.js';
import type { Term } from './vocabulary.js';

export type Sense =
  Term['meaning'] | 'title' | 'loose-title' | 'year' | 'number' | 'channel' | 'unknown';

/** A stretch of a video's name with one sense. */
export interface Part extends Token {
  sense: Sense;
  languages: string[];
  /** What an ordinal stands for, or which season it is. */
  number?: number | undefined;
}

export function findPart(parts: Part[], ...senses: Sense[]): Part | undefined {
  return parts.find((part) => senses.includes(part.sense));
}

export function isTitle({ sense }: Part): boolean {
  return sense === 'title' || sense === 'loose-title';
}

export function yearsIn(parts: Part[]): number[] {
  return parts.filter((part) => part.sense === 'year').map((part) => Number(part.text));
}
