import { reject, score, type Rule } from './rule.js';

const SHORTEST = 20;
const LONGEST = 6 * 60;
const USUAL = { from: 60, to: 210 };

export const length: Rule = ({ candidate: { duration, unchecked } }) => {
  if (unchecked) return [];
  if (!duration) return [reject('Its length is unknown')];
  const seconds = Math.round(duration);
  const shown = `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, '0')}`;
  if (duration < SHORTEST) return [reject(`At ${shown} it is too short for a trailer`)];
  if (duration > LONGEST) return [reject(`At ${shown} it is too long for a trailer`)];
  if (duration < USUAL.from || duration > USUAL.to) return [];
  return [score(10, `${shown} is a usual length for a trailer`)];
};
