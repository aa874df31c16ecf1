import { toDate } from './job.js';
import type { Schedule, ScheduleOptions } from './schedule.js';
import type { TaskRecord } from './stores/store.js';

export interface TaskOptions {
  id: string;
  /** The id, unless given. */
  name?: string;
  /** A name given to `define`. */
  handler: string;
  args?: unknown;
  schedule: ScheduleOptions;
}

/** A schedule on which jobs are queued. */
export interface Task {
  id: string;
  name: string;
  handler: string;
  args: unknown;
  schedule: Schedule;
  paused: boolean;
  /** Null while paused, and when the schedule has run out. */
  nextRunAt: Date | null;
  /** When a run was last queued. */
  lastRunAt: Date | null;
}

export function toTask(record: TaskRecord): Task {
  return {
    id: record.id,
    name: record.name,
    handler: record.handler,
    args: JSON.parse(record.args ?? 'null'),
    schedule: record.schedule,
    paused: record.paused,
    nextRunAt: record.paused ? null : toDate(record.nextRunAt),
    lastRunAt: toDate(record.lastRunAt),
  };
}
