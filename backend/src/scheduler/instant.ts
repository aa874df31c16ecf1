import { InvalidOptionError } from './errors.js';

const TIME = /^(\d{4}-\d\d-\d\d)(?:[T ]\s*(\d\d?:\d\d)(:\d\d(?:\.\d+)?)?\s*(Z|[+-]\d\d:?\d\d)?)?$/;
const DAY = 86_400_000;

/**
 * Reads an ISO 8601 time. One without an offset is in `timeZone`: the first of a repeated time,
 * and a skipped time as if the clocks had not yet changed.
 */
export function toInstant(time: Date | string, timeZone: string): Date {
  const instant = new Date(time instanceof Date ? time : parse(String(time), timeZone));
  if (!Number.isNaN(instant.getTime())) return instant;
  throw new InvalidOptionError(`"${time}" is not a time such as 2030-01-31T09:00:00Z.`);
}

function parse(text: string, timeZone: string): number {
  const [, date, time = '0:00', seconds = '', offset] = TIME.exec(text.trim().toUpperCase()) ?? [];
  // Date would roll 30 February over into March.
  if (!date || !new Date(date).toJSON()?.startsWith(date)) return NaN;
  const stated = Date.parse(`${date}T${time.padStart(5, '0')}${seconds}${offset ?? 'Z'}`);
  if (offset || Number.isNaN(stated)) return stated;
  const before = stated - offsetAt(stated - DAY, timeZone);
  const after = stated - offsetAt(stated + DAY, timeZone);
  return [before, after].find((guess) => guess + offsetAt(guess, timeZone) === stated) ?? before;
}

function offsetAt(time: number, timeZone: string): number {
  const text = new Intl.DateTimeFormat('en', { timeZone, timeZoneName: 'longOffset' }).format(time);
  const [, sign, hours = 0, minutes = 0] = /GMT([+-])(\d\d):(\d\d)/.exec(text) ?? [];
  return (sign === '-' ? -60_000 : 60_000) * (Number(hours) * 60 + Number(minutes));
}
