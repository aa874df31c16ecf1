import type { Generated, Kysely, Selectable } from 'kysely';
import type { JobRecord, NewJobRecord } from '../store.js';

export interface Tables {
  scheduler_jobs: NewJobRecord & { id: Generated<number> };
  /** Tasks are few and always read whole, so `record` holds one as JSON. */
  scheduler_tasks: { id: string; record: string };
  scheduler_migrations: { version: number };
}

export type Database = Kysely<Tables>;

export function toJobRecord(row: Selectable<Tables['scheduler_jobs']>): JobRecord {
  return { ...row, id: String(row.id) };
}

/** Drops what is not an id as the store spells it, so that "1e0" does not find job 1. */
export function toRowIds(ids: readonly string[]): number[] {
  return ids.filter((id) => /^[1-9]\d{0,14}$/.test(id)).map(Number);
}
