import type { Reading } from '../reading.js';
import type { Part } from '../parts.js';
import type { Speech } from '../speech.js';
import type { Spelling } from '../title-mention.js';
import { textOf } from '../tokens.js';
import type { Candidate, PickMedia, PickRules, Reason, Relative, VideoKind } from '../types.js';

/** All that a rule may look at. */
export interface Evidence extends Reading {
  media: PickMedia;
  spellings: Spelling[];
  want: { kind: VideoKind; season: number };
  /** Resolved for this title. */
  languages: string[];
  speech: Speech;
  rules: PickRules;
  relatives: (Relative & { spellings: Spelling[] })[];
  /** Every candidate of the case, this one too. */
  field: Reading[];
}

export interface Finding extends Reason {
  /** It stops the download, but a person may know better. */
  isDoubt?: boolean;
}

export type Rule = (evidence: Evidence) => Finding[];

export function score(points: number, text: string): Finding {
  return { text, points, rejects: false };
}

export function reject(text: string): Finding {
  return { text, points: 0, rejects: true };
}

export function doubt(text: string): Finding {
  return { ...reject(text), isDoubt: true };
}

/** Someone has named this video for the title, as opposed to a search turning it up. */
export function isListed(candidate: Candidate): boolean {
  return candidate.source !== 'search' || Boolean(candidate.listing);
}

export function isExtra(kind: VideoKind): boolean {
  return kind !== 'trailer' && kind !== 'teaser';
}

export function quote(parts: Part[]): string {
  return `“${textOf(parts)}”`;
}
