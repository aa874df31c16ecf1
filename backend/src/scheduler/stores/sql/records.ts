import { sql, type SelectQueryBuilder } from 'kysely';
import type {
  JobChanges,
  JobPageQuery,
  JobRecord,
  NewJobRecord,
  StoreWriter,
  Tally,
  TaskRecord,
} from '../store.js';
import type { Dialect } from './dialect.js';
import { listJobs } from './list-jobs.js';
import type { QueryCache } from './query-cache.js';
import { toJobRecord, toRowIds, type Database, type Tables } from './tables.js';

type Jobs = SelectQueryBuilder<Tables, 'scheduler_jobs', object>;

/** The store's queries, on a connection or in a transaction. */
export class SqlRecords implements StoreWriter {
  constructor(
    private readonly db: Database,
    private readonly dialect: Dialect,
    private readonly queries: QueryCache,
  ) {}

  async jobsById(ids: readonly string[]): Promise<JobRecord[]> {
    const rowIds = toRowIds(ids);
    if (rowIds.length === 0) return [];
    return this.frequentJobs(`ids ${rowIds.length}`, rowIds, (jobs, all) =>
      jobs.where('id', 'in', all),
    );
  }

  async jobsByActiveKey(keys: readonly string[]): Promise<JobRecord[]> {
    return keys.length === 0 ? [] : this.jobs((jobs) => jobs.where('activeKey', 'in', keys));
  }

  async activeTaskJobs(taskId?: string): Promise<JobRecord[]> {
    const active = await this.frequentJobs(
      `active ${taskId === undefined}`,
      [taskId ?? null] as const,
      (jobs, [id]) =>
        jobs
          .where('status', 'in', ['queued', 'running'])
          .where((eb) =>
            taskId === undefined ? eb('taskId', 'is not', null) : eb('taskId', '=', id),
          ),
    );
    // Asked to sort by id, a planner may walk the whole table in that order.
    return active.sort((a, b) => Number(a.id) - Number(b.id));
  }

  runningJobs(): Promise<JobRecord[]> {
    return this.jobs((jobs) => jobs.where('status', '=', 'running'));
  }

  readyJobs(handler: string, limit: number): Promise<JobRecord[]> {
    return this.frequentJobs(`ready ${limit}`, [handler] as const, (jobs, [name]) =>
      jobs
        .where('status', '=', 'queued')
        .where('handler', '=', name)
        .where('waitUntil', 'is', null)
        .where('taskId', 'is', null)
        .$if(this.dialect.sortsByNullColumn, (ready) => ready.orderBy('waitUntil'))
        .orderBy('priority', 'desc')
        .orderBy('id')
        .limit(sql.lit(limit)),
    );
  }

  listJobs(query: JobPageQuery): Promise<{ items: JobRecord[]; total: number }> {
    return listJobs(this.db, this.dialect, query);
  }

  async tally(): Promise<Tally[]> {
    const rows = await this.db
      .selectFrom('scheduler_jobs')
      .select((eb) => [
        'taskId',
        'status',
        eb.fn.countAll().as('count'),
        eb.fn.sum(eb('finishedAt', '-', eb.ref('startedAt'))).as('duration'),
      ])
      .groupBy(['status', 'taskId'])
      .execute();
    return rows.map((row) => ({
      ...row,
      count: Number(row.count),
      duration: Number(row.duration),
    }));
  }

  finishedSince(time: number): Promise<Pick<JobRecord, 'status' | 'finishedAt'>[]> {
    const jobs = this.db.selectFrom('scheduler_jobs').select(['status', 'finishedAt']);
    return jobs.where('finishedAt', '>=', time).execute();
  }

  async earliestWait(): Promise<number | null> {
    const [job] = await this.jobs((jobs) =>
      jobs.where('waitUntil', 'is not', null).orderBy('waitUntil').limit(1),
    );
    return job?.waitUntil ?? null;
  }

  async insertJobs(jobs: readonly NewJobRecord[]): Promise<JobRecord[]> {
    if (jobs.length === 0) return [];
    const ids = await this.dialect.insert(this.db, jobs);
    return jobs.map((job, index) => ({ ...job, id: String(ids[index]) }));
  }

  async updateJobs(ids: readonly string[], changes: JobChanges): Promise<void> {
    const rowIds = toRowIds(ids);
    if (rowIds.length === 0) return;
    const fields = Object.keys(changes);
    const update = (all: readonly unknown[]) =>
      this.db
        .updateTable('scheduler_jobs')
        .set(Object.fromEntries(fields.map((field, index) => [field, all[index]])))
        .where('id', 'in', all.slice(fields.length) as number[]);
    const values = [...Object.values(changes), ...rowIds];
    // An error's text can be anything, and has to pass through the dialect's plug-in.
    if (changes.error) await update(values).execute();
    else await this.queries.run(this.db, `update ${fields} ${rowIds.length}`, values, update);
  }

  async endWaits(now: number): Promise<void> {
    await this.db
      .updateTable('scheduler_jobs')
      .set({ waitUntil: null })
      .where('waitUntil', '<=', now)
      .execute();
  }

  async releaseDeadLetters(keep: number): Promise<number> {
    const dead = this.db.selectFrom('scheduler_jobs').select('id').where('deadAt', 'is not', null);
    const surplus = dead.orderBy('deadAt', 'desc').orderBy('id', 'desc').limit(1000).offset(keep);
    for (let count = 0; ;) {
      const ids = (await surplus.execute()).map(({ id }) => String(id));
      if (ids.length === 0) return count;
      await this.updateJobs(ids, { deadAt: null });
      count += ids.length;
    }
  }

  async deleteHistory(rule: { before: number; keep: number; limit: number }): Promise<number> {
    const history = this.db
      .selectFrom('scheduler_jobs')
      .select('id')
      .where('deadAt', 'is', null)
      .limit(rule.limit);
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
    return row && JSON.parse(row.record);
  }

  async tasks(): Promise<TaskRecord[]> {
    const rows = await this.db.selectFrom('scheduler_tasks').selectAll().orderBy('id').execute();
    return rows.map((row) => JSON.parse(row.record));
  }

  async saveTask(task: TaskRecord): Promise<void> {
    // Each server spells an upsert in its own way; under the write lock this is the same thing.
    await this.deleteTask(task.id);
    await this.db
      .insertInto('scheduler_tasks')
      .values({ id: task.id, record: JSON.stringify(task) })
      .execute();
  }

  async deleteTask(id: string): Promise<void> {
    await this.db.deleteFrom('scheduler_tasks').where('id', '=', id).execute();
  }

  private async frequentJobs<Values extends readonly unknown[]>(
    shape: string,
    values: Values,
    narrow: (jobs: Jobs, values: Values) => Jobs,
  ): Promise<JobRecord[]> {
    const { rows } = await this.queries.run(this.db, shape, values, (standIns) =>
      narrow(this.db.selectFrom('scheduler_jobs'), standIns).selectAll(),
    );
    return rows.map(toJobRecord);
  }

  private async jobs(narrow: (jobs: Jobs) => Jobs): Promise<JobRecord[]> {
    const rows = await narrow(this.db.selectFrom('scheduler_jobs')).selectAll().execute();
    return rows.map(toJobRecord);
  }
}
