import { clockTime, type Hours } from '../downloads/site/quiet-hours.js';
import { DAY, MINUTE } from '../time.js';

/** When work that may begin at `start` ends, resting in quiet hours. Clock changes are ignored. */
export function finishTime(start: number, work: number, { quietHours, timeZone }: Hours): number {
  const [from, to] = quietHours.split('-');
  if (!from || !to) return start + work;

  const open = between(to, from);
  if (open === 0) return Infinity;
  // Counted from the last end of quiet hours, each day is a stretch of work and then a rest.
  const sinceOpening = between(to, clockTime(start, timeZone)) + (start % MINUTE);
  const total = Math.min(sinceOpening, open) + work;
  const rests = Math.ceil(total / open) - 1;
  return Math.max(start, start - sinceOpening + total + rests * (DAY - open));
}

function between(from: string, to: string): number {
  const sinceMidnight = (time: string): number => Date.parse(`1970-01-01T${time}Z`);
  return (sinceMidnight(to) - sinceMidnight(from) + DAY) % DAY;
}
