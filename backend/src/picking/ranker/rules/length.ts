import type { VideoKind } from '../types.js';
import { KIND_NAMES } from './kind.js';
import { isExtra, reject, score, type Rule } from './rule.js';

type Span = [from: number, to: number];

/** In seconds. */
const LENGTHS: Record<VideoKind, { possible: Span; usual: Span }> = {
  trailer: { possible: [20, 360], usual: [60, 210] },
  teaser: { possible: [10, 180], usual: [30, 120] },
  clip: { possible: [20, 660], usual: [45, 300] },
  featurette: { possible: [30, 1800], usual: [90, 600] },
  'behind-the-scenes': { possible: [30, 2700], usual: [120, 1200] },
};

export const length: Rule = ({ candidate: { duration, unchecked }, want, rules }) => {
  if (!duration) return unchecked ? [] : [reject('Its length is unknown')];
  const { possible, usual } = LENGTHS[want.kind];
  const { minSeconds, maxSeconds } = isExtra(want.kind) ? {} : rules;
  const shown = clock(duration);
  const name = KIND_NAMES[want.kind];
  if (duration < (minSeconds ?? possible[0])) {
    return [
      reject(
        `At ${shown} it is too short for ${minSeconds ? `the profile, which asks for ${clock(minSeconds)}` : name}`,
      ),
    ];
  }
  if (duration > (maxSeconds ?? possible[1])) {
    return [
      reject(
        `At ${shown} it is too long for ${maxSeconds ? `the profile, which allows ${clock(maxSeconds)}` : name}`,
      ),
    ];
  }
  if (duration < usual[0] || duration > usual[1]) return [];
  return [score(10, `${shown} is a usual length for ${name}`)];
};

function clock(duration: number): string {
  const seconds = Math.round(duration);
  return `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, '0')}`;
}
