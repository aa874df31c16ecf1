import type { Schedule } from '../api/types';

export const UNITS = { days: 86_400_000, hours: 3_600_000, minutes: 60_000, seconds: 1000 };
type Unit = keyof typeof UNITS;

/** Monday first. `cron` is the day's number in a pattern. */
export const DAYS = ['Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat', 'Sun'].map((name, at) => ({
  name,
  cron: (at + 1) % 7,
}));

/** The editor's fields. Those of every kind are kept, so that switching kinds loses nothing. */
export interface ScheduleFields {
  kind: 'interval' | 'daily' | 'weekly' | 'cron' | 'once';
  count: number | null;
  unit: Unit;
  time: string;
  days: number[];
  cron: string;
  timeZone: string;
  /** As a `datetime-local` input holds it, in the viewer's zone. */
  at: string;
}

export function toFields(schedule: Schedule, viewerZone: string): ScheduleFields {
  const blank: ScheduleFields = {
    kind: 'interval',
    count: 1,
    unit: 'hours',
    time: '03:00',
    days: [1],
    cron: '0 3 * * *',
    timeZone: viewerZone,
    at: '',
  };
  if ('every' in schedule) {
    const unit =
      (Object.keys(UNITS) as Unit[]).find((each) => schedule.every % UNITS[each] === 0) ??
      'seconds';
    return { ...blank, unit, count: schedule.every / UNITS[unit] };
  }
  if ('after' in schedule) return { ...blank, kind: 'once' };
  if ('at' in schedule) {
    const at = new Date(schedule.at);
    const local = new Date(at.getTime() - at.getTimezoneOffset() * 60_000);
    return { ...blank, kind: 'once', at: local.toISOString().slice(0, 16) };
  }
  const [, minute, hour, days] =
    /^(\d\d?) (\d\d?) \* \* (\*|[0-6](?:,[0-6])*)$/.exec(schedule.cron) ?? [];
  if (!minute || !hour || !days) return { ...blank, ...schedule, kind: 'cron' };
  const timed = {
    ...blank,
    ...schedule,
    time: `${hour.padStart(2, '0')}:${minute.padStart(2, '0')}`,
  };
  return days === '*'
    ? { ...timed, kind: 'daily' }
    : { ...timed, kind: 'weekly', days: days.split(',').map(Number) };
}

/** The schedule, or a sentence on what is still missing. */
export function toSchedule(fields: ScheduleFields): Schedule | string {
  const { kind, count, unit, time, days, cron, timeZone, at } = fields;
  if (kind === 'interval') {
    const every = Math.round((count ?? 0) * UNITS[unit]);
    return every >= UNITS.seconds ? { every } : 'Give an interval of a second or more.';
  }
  if (kind === 'once') {
    return Date.parse(at) > Date.now()
      ? { at: new Date(at).toISOString() }
      : 'Choose a date and time that is still to come.';
  }
  if (!timeZone.trim()) return 'Choose a time zone.';
  if (kind === 'cron') return cron.trim() ? { cron, timeZone } : 'Give a cron pattern.';
  if (!time) return 'Choose a time.';
  if (kind === 'weekly' && days.length === 0) return 'Choose at least one day.';
  const [hour, minute] = time.split(':').map(Number);
  return {
    cron: `${minute} ${hour} * * ${kind === 'daily' ? '*' : [...days].sort().join()}`,
    timeZone,
  };
}
