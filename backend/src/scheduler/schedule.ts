import { Cron } from 'croner';
import { checkTimeZone } from './checks.js';
import { toMilliseconds, type Duration } from './duration.js';
import { InvalidOptionError, messageOf } from './errors.js';

export type ScheduleOptions =
  | { every: Duration; delay?: Duration }
  | { cron: string; timeZone?: string }
  | { at: Date | string };

/** One spelling for each schedule, so that equal text means that nothing changed. */
export type Schedule =
  { every: number; delay?: number } | { cron: string; timeZone: string } | { at: string };

export function toSchedule(options: ScheduleOptions, defaultTimeZone: string): Schedule {
  if (['every', 'cron', 'at'].filter((kind) => kind in options).length !== 1) {
    throw new InvalidOptionError('A schedule needs exactly one of "every", "cron" and "at".');
  }
  if ('every' in options) {
    const every = toMilliseconds(options.every, 'every', 1);
    if (options.delay === undefined) return { every };
    return { every, delay: toMilliseconds(options.delay, 'delay') };
  }
  if ('cron' in options) {
    const timeZone = checkTimeZone(options.timeZone ?? defaultTimeZone);
    return { cron: checkCron(options.cron, timeZone), timeZone };
  }
  const at = new Date(typeof options.at === 'string' ? options.at.trim() : options.at);
  if (Number.isNaN(at.getTime())) {
    throw new InvalidOptionError(`"${options.at}" is not a time such as 2030-01-31T09:00:00Z.`);
  }
  return { at: at.toISOString() };
}

export function firstRun(schedule: Schedule, now: number): number | null {
  if ('every' in schedule) return now + (schedule.delay ?? schedule.every);
  if ('at' in schedule) return Date.parse(schedule.at);
  return nextRun(schedule, now, now);
}

/** The run that follows the one `due`. It is always later than `now`, so missed runs merge. */
export function nextRun(schedule: Schedule, due: number, now: number): number | null {
  if ('at' in schedule) return null;
  if ('every' in schedule) return now + schedule.every - ((now - due) % schedule.every);
  const cron = new Cron(schedule.cron, { timezone: schedule.timeZone });
  return cron.nextRun(new Date(now))?.getTime() ?? null;
}

function checkCron(text: string, timezone: string): string {
  const cron = text.trim().replace(/\s+/g, ' ');
  try {
    // Croner would read text with a colon as a date.
    if (cron.includes(':')) throw new Error('it must have five or six fields, such as 0 3 * * *');
    if (!new Cron(cron, { timezone }).nextRun(new Date(0))) throw new Error('no date matches it');
    return cron;
  } catch (cause) {
    throw new InvalidOptionError(`"${text}" is not a usable cron pattern: ${messageOf(cause)}`, {
      cause,
    });
  }
}
