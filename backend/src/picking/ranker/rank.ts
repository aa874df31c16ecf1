import { readName } from './reading.js';
import { channel } from './rules/channel.js';
import { format } from './rules/format.js';
import { kind } from './rules/kind.js';
import { language } from './rules/language.js';
import { length } from './rules/length.js';
import { live } from './rules/live.js';
import { namesake } from './rules/namesake.js';
import { popularity } from './rules/popularity.js';
import { reject, type Evidence, type Rule } from './rules/rule.js';
import { shape } from './rules/shape.js';
import { source } from './rules/source.js';
import { title } from './rules/title.js';
import { year } from './rules/year.js';
import { spellingsOf } from './title-mention.js';
import type { PickCase, RankedCandidate, Reason } from './types.js';

export { mayBeSearched } from './announced.js';

/** Is this a trailer of this title? These points must reach the floor. */
const IDENTITY: Rule[] = [
  source,
  live,
  length,
  shape,
  title,
  year,
  namesake,
  format,
  kind,
  channel,
];
/** Which of the right ones is best? These points never make up for doubt. */
const PREFERENCE: Rule[] = [language, popularity];
/** The user's own choice is not second-guessed. */
const FOR_A_PIN: Rule[] = [source, live];

const CONFIDENCE_FLOOR = 45;

/** Judges every candidate. The best comes first, and the rejected ones last. */
export function rank({ media, languages, candidates }: PickCase): RankedCandidate[] {
  const spellings = spellingsOf(media);
  const field = candidates.map((candidate) => ({
    candidate,
    parts: readName(candidate, spellings),
  }));
  return field
    .map((read) => judge({ ...read, media, languages: languages ?? [], field }))
    .sort((a, b) => Number(b.accepted) - Number(a.accepted) || b.score - a.score);
}

function judge(evidence: Evidence): RankedCandidate {
  const apply = (rules: Rule[]) => rules.flatMap((rule) => rule(evidence));
  const reasons =
    evidence.candidate.source === 'pin'
      ? apply(FOR_A_PIN)
      : [...withFloor(apply(IDENTITY)), ...apply(PREFERENCE)];
  const spoken = evidence.candidate.listing?.language ?? evidence.candidate.language ?? null;
  const languageRank = Math.max(0, evidence.languages.indexOf(spoken ?? ''));
  const accepted = !isRejected(reasons);
  const doubtful = reasons.some(({ text }) => text.startsWith('Too little'));
  return { ...evidence.candidate, score: total(reasons), accepted, doubtful, spoken, languageRank, reasons };
}

function withFloor(reasons: Reason[]): Reason[] {
  if (isRejected(reasons) || total(reasons) >= CONFIDENCE_FLOOR) return reasons;
  return [...reasons, reject('Too little shows that it is this title’s trailer')];
}

function total(reasons: Reason[]): number {
  return reasons.reduce((sum, reason) => sum + reason.points, 0);
}

function isRejected(reasons: Reason[]): boolean {
  return reasons.some((reason) => reason.rejects);
}
