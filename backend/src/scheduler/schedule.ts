import { Cron } from 'croner';
import { checkOptions, checkTimeZone } from './checks.js';
import { toMilliseconds, type Duration } from './duration.js';
import { InvalidOptionError, messageOf } from './errors.js';
import { toInstant } from './instant.js';

/**
 * When a task runs: at an interval (first after `delay`, or else after one interval), on a cron
 * pattern of five or six fields, once at a time, or once after a wait. A time without an offset is
 * read in the task's time zone.
 */
export type ScheduleOptions =
  | { every: Duration; delay?: Duration }
  | { cron: string; timeZone?: string }
  | { at: Date | string; timeZone?: string }
  | { after: Duration };

/** One spelling for each schedule, so that equal text means that nothing changed. */
export type Schedule =
  | { every: number; delay?: number }
  | { cron: string; timeZone: string }
  | { at: string }
  | { after: number };

const KINDS = { every: ['delay'], cron: ['timeZone'], at: ['timeZone'], after: [] };

export function toSchedule(options: ScheduleOptions, defaultTimeZone: string): Schedule {
  const [kind, ...others] = Object.entries(KINDS).filter(([name]) => name in Object(options));
  if (!kind || others.length > 0 || typeof options !== 'object') {
    throw new InvalidOptionError(
      'A schedule needs exactly one of "every", "cron", "at" and "after".',
    );
  }
  checkOptions(options, kind.flat(), 'this schedule');
  if ('after' in options) return { after: toMilliseconds(options.after, 'after') };
  if ('every' in options) {
    const every = toMilliseconds(options.every, 'every', 1);
    if (options.delay === undefined) return { every };
    return { every, delay: toMilliseconds(options.delay, 'delay') };
  }
  const timeZone = checkTimeZone(options.timeZone ?? defaultTimeZone);
  if ('cron' in options) return { cron: checkCron(String(options.cron), timeZone), timeZone };
  return { at: toInstant(options.at, timeZone).toISOString() };
}

export function firstRun(schedule: Schedule, now: number): number | null {
  if ('every' in schedule) return now + (schedule.delay ?? schedule.every);
  if ('after' in schedule) return now + schedule.after;
  if ('at' in schedule) return Date.parse(schedule.at);
  return nextRun(schedule, now, now);
}

/** The run that follows the one `due`. It is always later than `now`, so missed runs merge. */
export function nextRun(schedule: Schedule, due: number, now: number): number | null {
  if ('at' in schedule || 'after' in schedule) return null;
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
