import { reject, type Rule } from './rule.js';

/** A stream has no end, and would fill the disk. */
export const live: Rule = ({ candidate: { liveStatus } }) => {
  if (liveStatus === 'is_live') return [reject('It is a live stream')];
  if (liveStatus === 'is_upcoming') return [reject('It has not been broadcast yet')];
  return [];
};
