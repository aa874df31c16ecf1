import { findPart, yearsIn } from '../parts.js';
import { reject, score, type Rule } from './rule.js';

/** The first trailer comes out at most this many years before the title does. */
export const EARLIEST_UPLOAD = 3;

export const year: Rule = ({ candidate: { uploadYear }, media, parts, want }) => {
  const wanted = media.year;
  if (!wanted) return [];
  if (uploadYear && uploadYear < wanted - EARLIEST_UPLOAD) {
    return [reject(`It was uploaded in ${uploadYear}, long before ${wanted}`)];
  }
  const [nearest] = yearsIn(parts).sort((a, b) => Math.abs(a - wanted) - Math.abs(b - wanted));
  if (nearest === undefined) return [];
  if (nearest === wanted) return [score(30, `It names the year ${wanted}`)];
  // Festivals and other countries show a film a year sooner or later.
  if (Math.abs(nearest - wanted) === 1) return [score(15, `${nearest} is within a year`)];

  if (nearest > wanted && want.season > 1) return [];
  const explains = media.kind === 'series' ? 'season' : 'reissue';
  if (nearest > wanted && findPart(parts, explains)) {
    return [score(-10, `${nearest} may be the year of a later ${explains}`)];
  }
  return [reject(`It names the year ${nearest}, not ${wanted}`)];
};
