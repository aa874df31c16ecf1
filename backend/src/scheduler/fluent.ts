import { checkChoice } from './checks.js';
import type { Duration } from './duration.js';
import { InvalidOptionError } from './errors.js';
import type { ScheduleOptions } from './schedule.js';

const DAYS = [
  'sunday',
  'monday',
  'tuesday',
  'wednesday',
  'thursday',
  'friday',
  'saturday',
] as const;
export type Weekday = (typeof DAYS)[number];

export interface AtTime {
  /** The time zone is the task's unless given. */
  at(time: string, timeZone?: string): ScheduleOptions;
}

/** `every(5).minutes`. A day here is 24 hours; `daily` follows the clocks when they change. */
export function every(
  count: number,
): Record<'seconds' | 'minutes' | 'hours' | 'days' | 'weeks', { every: Duration }> {
  const of = (unit: string) => ({ every: `${count}${unit}` });
  return { seconds: of('s'), minutes: of('m'), hours: of('h'), days: of('d'), weeks: of('w') };
}

/** `cron('0 9 * * MON-FRI', 'Asia/Tokyo')` */
export function cron(pattern: string, timeZone?: string): ScheduleOptions {
  return { cron: pattern, ...(timeZone !== undefined && { timeZone }) };
}

/** `hourly.at(':30')` */
export const hourly: AtTime = {
  at(time, timeZone) {
    const [, minute] = /^:?([0-5]?\d)$/.exec(String(time).trim()) ?? [];
    if (!minute) throw new InvalidOptionError(`"${time}" is not a minute of the hour such as :30.`);
    return cron(`${Number(minute)} * * * *`, timeZone);
  },
};

/** `daily.at('09:00')` */
export const daily: AtTime = onDays('*');
/** `weekdays.at('09:00')`: Monday to Friday. */
export const weekdays: AtTime = onDays('1-5');
/** `weekends.at('12:00')`: Saturday and Sunday. */
export const weekends: AtTime = onDays('0,6');

/** `weekly.on('monday', 'thursday').at('10:00')` */
export const weekly = {
  on(day: Weekday, ...more: Weekday[]): AtTime {
    const names = [day, ...more].map((name) => String(name).trim().toLowerCase() as Weekday);
    return onDays(names.map((name) => DAYS.indexOf(checkChoice(name, 'day', DAYS))).join());
  },
};

/** `once.after('10m')` or `once.at('2030-12-25 09:00')` */
export const once = {
  after: (wait: Duration): ScheduleOptions => ({ after: wait }),
  at: (time: Date | string, timeZone?: string): ScheduleOptions => ({
    at: time,
    ...(timeZone !== undefined && { timeZone }),
  }),
};

function onDays(days: string): AtTime {
  return {
    at(time, timeZone) {
      const [, hour, minute, second] =
        /^([01]?\d|2[0-3]):([0-5]\d)(?::([0-5]\d))?$/.exec(String(time).trim()) ?? [];
      if (!hour) throw new InvalidOptionError(`"${time}" is not a time of day such as 09:00.`);
      const fields = Number(second) > 0 ? [second, minute, hour] : [minute, hour];
      return cron(`${fields.map(Number).join(' ')} * * ${days}`, timeZone);
    },
  };
}
