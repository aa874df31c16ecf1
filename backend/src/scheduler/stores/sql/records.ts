import type { SelectQueryBuilder } from 'kysely';
import type {
  JobChanges,
  JobPageQuery,
  JobRecord,
  NewJobRecord,
  StoreWriter,
  TaskRecord,
} from '../store.js';
import type { Dialect } from './dialects.js';
import { listJobs } from './list-jobs.js';
import { toJobRecord, toRowIds, toTaskRecord, type Database, type Tables } from './tables.js';

type Jobs = SelectQueryBuilder<Tables, 'scheduler_jobs', object>;

/** The store's queries, on a connection or in a transaction. */
export class SqlRecords implements StoreWriter {
  constructor(
    private readonly db: Database,
    private readonly dialect: Dialect,
  ) {}

  async jobsById(ids: readonly string[]): Promise<JobRecord[]> {
    const rowIds = toRowIds(ids);
    return rowIds.length === 0 ? [] : this.jobs((jobs) => jobs.where('id', 'in', rowIds));
  }

  async jobsByActiveKey(keys: readonly string[]): Promise<JobRecord[]> {
    return keys.length === 0 ? [] : this.jobs((jobs) => jobs.where('activeKey', 'in', keys));
  }

  activeJobsOfTask(taskId: string): Promise<JobRecord[]> {
    return this.jobs((jobs) =>
      jobs.where('taskId', '=', taskId).where('status', 'in', ['queued', 'running']).orderBy('id'),
    );
  }

  runningJobs(): Promise<JobRecord[]> {
    return this.jobs((jobs) => jobs.where('status', '=', 'running'));
  }

  readyJobs(handler: string, limit: number): Promise<JobRecord[]> {
    const busyTasks = this.db
      .selectFrom('scheduler_jobs')
      .select('taskId')
      .where('status', '=', 'running')
      .where('taskId', 'is not', null);
    return this.jobs((jobs) =>
      jobs
        .where('status', '=', 'queued')
        .where('handler', '=', handler)
        .where('waitUntil', 'is', null)
        .where((eb) => eb('taskId', 'is', null).or('taskId', 'not in', busyTasks))
        .orderBy('priority', 'desc')
        .orderBy('id')
        .limit(limit),
    );
  }

  listJobs(query: JobPageQuery): Promise<{ items: JobRecord[]; total: number }> {
    return listJobs(this.db, query);
  }

  async earliestWait(): Promise<number | null> {
    const [job] = await this.jobs((jobs) =>
      jobs.where('waitUntil', 'is not', null).orderBy('waitUntil').limit(1),
    );
    return job?.waitUntil ?? null;
  }

  async insertJobs(jobs: readonly NewJobRecord[]): Promise<JobRecord[]> {
    if (jobs.length === 0) return [];
    const insert = this.db.insertInto('scheduler_jobs').values(jobs);
    const first = await this.dialect.insert(insert, jobs.length);
    return jobs.map((job, index) => ({ ...job, id: String(first + index) }));
  }

  async updateJobs(ids: readonly string[], changes: JobChanges): Promise<void> {
    if (ids.length === 0) return;
    await this.db
      .updateTable('scheduler_jobs')
      .set(changes)
      .where('id', 'in', toRowIds(ids))
      .execute();
  }

  async endWaits(now: number): Promise<void> {
    await this.db
      .updateTable('scheduler_jobs')
      .set({ waitUntil: null })
      .where('waitUntil', '<=', now)
      .execute();
  }

  async deleteHistory(rule: { before: number; keep: number; limit: number }): Promise<number> {
    const history = this.db.selectFrom('scheduler_jobs').select('id').limit(rule.limit);
    const old = await history.where('finishedAt', '<', rule.before).execute();
    const surplus = await history
      .where('finishedAt', '>=', rule.before)
      .orderBy('finishedAt', 'desc')
      .orderBy('id', 'desc')
      .offset(rule.keep)
      .execute();
    const ids = [...old, ...surplus].slice(0, rule.limit).map(({ id }) => id);
    if (ids.length > 0) await this.db.deleteFrom('scheduler_jobs').where('id', 'in', ids).execute();
    return ids.length;
  }

  async task(id: string): Promise<TaskRecord | undefined> {
    const tasks = this.db.selectFrom('scheduler_tasks').selectAll();
    const row = await tasks.where('id', '=', id).executeTakeFirst();
    return row && toTaskRecord(row);
  }

  async tasks(): Promise<TaskRecord[]> {
    const rows = await this.db.selectFrom('scheduler_tasks').selectAll().orderBy('id').execute();
    return rows.map(toTaskRecord);
  }

  async saveTask(task: TaskRecord): Promise<void> {
    // Each server spells an upsert in its own way; under the write lock this is the same thing.
    await this.deleteTask(task.id);
    await this.db
      .insertInto('scheduler_tasks')
      .values({ ...task, schedule: JSON.stringify(task.schedule), paused: Number(task.paused) })
      .execute();
  }

  async deleteTask(id: string): Promise<void> {
    await this.db.deleteFrom('scheduler_tasks').where('id', '=', id).execute();
  }

  private async jobs(narrow: (jobs: Jobs) => Jobs): Promise<JobRecord[]> {
    const rows = await narrow(this.db.selectFrom('scheduler_jobs')).selectAll().execute();
    return rows.map(toJobRecord);
  }
}
