import { InvalidOptionError } from './errors.js';

/** Milliseconds, or text such as '90s', '15m', '1h30m', '1d' or '1w'. */
export type Duration = number | string;

const UNITS = new Map([
  ['w', 604_800_000],
  ['d', 86_400_000],
  ['h', 3_600_000],
  ['m', 60_000],
  ['s', 1000],
  ['ms', 1],
]);
const PART = /(\d+(?:\.\d+)?)\s*(ms|[smhdw])\s*/gy;
const CENTURY = 36_525 * 86_400_000;

/** `option` names the value in the error. */
export function toMilliseconds(duration: Duration, option: string, least = 0): number {
  const total = Math.round(typeof duration === 'string' ? parse(duration) : duration);
  if (duration !== null && total >= least && total <= CENTURY) return total;
  throw new InvalidOptionError(
    `"${option}" must be a duration from ${least} ms to 100 years, such as 90s, 15m, 1h, 1d or ` +
      `1w, not "${duration}".`,
  );
}

/** Uses the largest unit that fits exactly. */
export function formatDuration(milliseconds: number): string {
  const [unit, size] = [...UNITS].find(([, size]) => milliseconds % size === 0) ?? ['ms', 1];
  return `${milliseconds / size}${unit}`;
}

function parse(duration: string): number {
  const text = duration.trim().toLowerCase();
  if (text === '' || text.replace(PART, '') !== '') return NaN;
  return [...text.matchAll(PART)].reduce(
    (total, [, amount, unit = '']) => total + Number(amount) * (UNITS.get(unit) ?? NaN),
    0,
  );
}
