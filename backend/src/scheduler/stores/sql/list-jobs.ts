import type { SelectQueryBuilder } from 'kysely';
import { JOB_STATUSES } from '../../job.js';
import type { JobPageQuery, JobRecord } from '../store.js';
import type { Dialect } from './dialect.js';
import { toJobRecord, type Database, type Tables } from './tables.js';

type Jobs = SelectQueryBuilder<Tables, 'scheduler_jobs', object>;

export async function listJobs(
  db: Database,
  dialect: Dialect,
  query: JobPageQuery,
): Promise<{ items: JobRecord[]; total: number }> {
  const items: JobRecord[] = [];
  let total = 0;
  for (const section of sections(db, dialect, query)) {
    const { count } = await section
      .clearOrderBy()
      .select((eb) => eb.fn.countAll().as('count'))
      .executeTakeFirstOrThrow();
    const offset = Math.max(0, query.offset - total);
    const limit = query.limit - items.length;
    total += Number(count);
    if (limit === 0 || offset >= Number(count)) continue;
    const rows = await section.selectAll().limit(limit).offset(offset).execute();
    for (const row of rows) items.push(toJobRecord(row));
  }
  return { items, total };
}

/** The list is made of parts that each have their own order. */
function sections(db: Database, dialect: Dialect, query: JobPageQuery): Jobs[] {
  let jobs: Jobs = db.selectFrom('scheduler_jobs');
  for (const column of ['queue', 'handler', 'taskId'] as const) {
    const value = query[column];
    if (value !== undefined) jobs = jobs.where(column, '=', value);
  }
  if (query.dead) jobs = jobs.where('deadAt', 'is not', null);
  const { search } = query;
  if (search) {
    const columns = ['label', 'handler', 'error'];
    jobs = jobs.where((eb) => eb.or(columns.map((column) => dialect.contains(column, search))));
  }

  const statuses = query.status ?? JOB_STATUSES;
  const parts: Jobs[] = [];
  if (statuses.includes('running')) {
    parts.push(jobs.where('status', '=', 'running').orderBy('startedAt').orderBy('id'));
  }
  if (statuses.includes('queued')) {
    const queued = jobs.where('status', '=', 'queued');
    const ready = queued.where('waitUntil', 'is', null);
    const waiting = queued.where('waitUntil', 'is not', null).orderBy('waitUntil');
    parts.push(...[ready, waiting].map((part) => part.orderBy('priority', 'desc').orderBy('id')));
  }
  const final = statuses.filter((status) => status !== 'running' && status !== 'queued');
  if (final.length > 0) {
    parts.push(
      jobs.where('status', 'in', final).orderBy('finishedAt', 'desc').orderBy('id', 'desc'),
    );
  }
  return parts;
}
