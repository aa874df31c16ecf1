import { findPart, yearsIn } from '../parts.js';
import { findMentions, type Mention } from '../title-mention.js';
import type { Relative } from '../types.js';
import { doubt, isListed, reject, type Evidence, type Finding, type Rule } from './rule.js';
import { EARLIEST_UPLOAD } from './year.js';

/** The library's other titles show which sequels, remakes and namesakes there are. */
export const library: Rule = (evidence) => {
  const findings = evidence.relatives.flatMap((relative) => {
    const theirs = findMentions(evidence.tokens, relative.spellings);
    const fitsBetter = theirs.some((mention) => outdoes(mention, evidence));
    if (fitsBetter) return [reject(`It fits ${nameOf(relative)}, also in the library, better`)];
    const isNamesake = theirs.some(
      (their) => !their.isLoose && evidence.mentions.some((our) => isSame(our, their)),
    );
    return isNamesake ? asNamesake(relative, evidence) : [];
  });
  return findings
    .sort((a, b) => Number(a.isDoubt ?? false) - Number(b.isDoubt ?? false))
    .slice(0, 1);
};

function outdoes(their: Mention, { mentions }: Evidence): boolean {
  if (mentions.length === 0) return !their.isLoose;
  return mentions.some((our) =>
    isSame(our, their)
      ? our.isLoose && !their.isLoose
      : their.start <= our.start && their.end >= our.end,
  );
}

function isSame(a: Mention, b: Mention): boolean {
  return a.start === b.start && a.end === b.end;
}

function asNamesake(relative: Relative, { candidate, media, parts }: Evidence): Finding[] {
  // A second copy of the title, as in a 4K library, is no rival.
  if (relative.kind === media.kind && relative.year === media.year) return [];
  const years = yearsIn(parts);
  const distance = (year: number | null | undefined) =>
    Math.min(...years.map((each) => (year ? Math.abs(each - year) : Infinity)));
  if (distance(media.year) < distance(relative.year)) return [];

  const says =
    media.kind === 'series' ? findPart(parts, 'season', 'series') : findPart(parts, 'film');
  if (relative.kind !== media.kind && says) return [];
  if (distance(relative.year) < distance(media.year)) {
    return [reject(`Its year fits ${nameOf(relative)}, also in the library, better`)];
  }
  const isTooEarly =
    candidate.uploadYear && relative.year && candidate.uploadYear < relative.year - EARLIEST_UPLOAD;
  if (isListed(candidate) || isTooEarly) return [];
  return [doubt(`It may as well be for ${nameOf(relative)}, also in the library`)];
}

function nameOf({ title, year }: Relative): string {
  return year ? `“${title}” (${year})` : `“${title}”`;
}
