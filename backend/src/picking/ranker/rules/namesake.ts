import { yearsIn } from '../reading.js';
import { surroundingsOf } from '../surroundings.js';
import { isListed, score, type ReadCandidate, type Rule } from './rule.js';

/** When other results show that two works share the title, a name with no year may be either. */
export const namesake: Rule = ({ candidate, media: { year }, parts, field }) => {
  if (!year || isListed(candidate) || yearsIn(parts).length > 0) return [];
  const other = field
    .filter(hasExactTitle)
    .map((rival) => yearsIn(rival.parts))
    .find((years) => years.length > 0 && years.every((each) => Math.abs(each - year) > 2));
  return other
    ? [score(-15, `It names no year, and a work of ${other[0]} has the same title`)]
    : [];
};

function hasExactTitle({ parts }: ReadCandidate): boolean {
  const at = parts.findIndex((part) => part.sense === 'title');
  if (at === -1) return false;
  const { joined, subtitle } = surroundingsOf(parts, at);
  return joined.length + subtitle.length === 0;
}
