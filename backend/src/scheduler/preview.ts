import cronstrue from 'cronstrue';
import { checkInteger } from './checks.js';
import { firstRun, nextRun, toSchedule, type Schedule, type ScheduleOptions } from './schedule.js';

export interface SchedulePreview {
  schedule: Schedule;
  description: string;
  nextRuns: Date[];
}

const UNITS = [
  ['day', 86_400_000],
  ['hour', 3_600_000],
  ['minute', 60_000],
  ['second', 1000],
  ['millisecond', 1],
] as const;

/** A schedule in words, such as "Every 5 minutes" or "At 09:00 (Europe/London)". */
export function describeSchedule(options: ScheduleOptions): string {
  const schedule = toSchedule(options, 'UTC');
  if ('after' in schedule) return `Once, ${afterWait(schedule.after)}`;
  if ('at' in schedule)
    return `Once, at ${schedule.at.replace('T', ' ').replace(/(:00)?\.\d+Z/, ' UTC')}`;
  if ('every' in schedule) {
    const interval = `Every ${inWords(schedule.every).replace(/^1 (\w+)$/, '$1')}`;
    return schedule.delay === undefined
      ? interval
      : `${interval}, starting ${afterWait(schedule.delay)}`;
  }
  const zone = 'timeZone' in options && options.timeZone ? ` (${schedule.timeZone})` : '';
  try {
    return cronstrue.toString(schedule.cron, { use24HourTimeFormat: true }) + zone;
  } catch {
    // Croner runs a few patterns that cronstrue has no words for.
    return `On the pattern ${schedule.cron}${zone}`;
  }
}

export function preview(schedule: Schedule, now: number, count: number): SchedulePreview {
  checkInteger(count, 'count', 0);
  const nextRuns: Date[] = [];
  let time = firstRun(schedule, now);
  while (time !== null && nextRuns.length < count) {
    nextRuns.push(new Date(time));
    time = nextRun(schedule, time, time);
  }
  return { schedule, description: describeSchedule(schedule), nextRuns };
}

function afterWait(wait: number): string {
  return wait === 0 ? 'straight away' : `after ${inWords(wait)}`;
}

function inWords(milliseconds: number): string {
  let left = milliseconds;
  return UNITS.flatMap(([unit, size]) => {
    const count = Math.floor(left / size);
    left %= size;
    return count === 0 ? [] : `${count} ${unit}${count === 1 ? '' : 's'}`;
  }).join(' ');
}
