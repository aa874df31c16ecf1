import type { Part } from '../reading.js';
import type { Candidate, PickMedia, Reason } from '../types.js';

/** A candidate with its name taken apart. */
export interface ReadCandidate {
  candidate: Candidate;
  parts: Part[];
}

/** All that a rule may look at. */
export interface Evidence extends ReadCandidate {
  media: PickMedia;
  languages: string[];
  /** Every candidate of the case, this one too. */
  field: ReadCandidate[];
}

export type Rule = (evidence: Evidence) => Reason[];

export function score(points: number, text: string): Reason {
  return { text, points, rejects: false };
}

export function reject(text: string): Reason {
  return { text, points: 0, rejects: true };
}

/** Someone has named this video as the title's trailer, as opposed to a search turning it up. */
export function isListed(candidate: Candidate): boolean {
  return candidate.source !== 'search';
}

export function quote(parts: Part[]): string {
  return `“${parts.map((part) => part.text).join(' ')}”`;
}
