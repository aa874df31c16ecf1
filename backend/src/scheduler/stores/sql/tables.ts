import type { Generated, Kysely, Selectable } from 'kysely';
import type { JobRecord, NewJobRecord, TaskRecord } from '../store.js';

export interface Tables {
  scheduler_jobs: NewJobRecord & { id: Generated<number> };
  scheduler_tasks: Omit<TaskRecord, 'schedule' | 'paused'> & { schedule: string; paused: number };
  scheduler_migrations: { version: number };
}

export type Database = Kysely<Tables>;

export function toJobRecord(row: Selectable<Tables['scheduler_jobs']>): JobRecord {
  return { ...row, id: String(row.id) };
}

export function toTaskRecord(row: Tables['scheduler_tasks']): TaskRecord {
  return { ...row, schedule: JSON.parse(row.schedule), paused: row.paused === 1 };
}

/** Drops what is not an id as the store spells it, so that "1e0" does not find job 1. */
export function toRowIds(ids: readonly string[]): number[] {
  return ids.filter((id) => /^[1-9]\d{0,14}$/.test(id)).map(Number);
}
