import type {
  JobChanges,
  JobPageQuery,
  JobRecord,
  NewJobRecord,
  StoreWriter,
  Tally,
  TaskRecord,
} from '../store.js';
import { listJobs } from './list-jobs.js';
import type { Tables } from './tables.js';

/** One transaction on the tables. */
export class MemoryRecords implements StoreWriter {
  private readonly undo: (() => void)[] = [];

  constructor(private readonly tables: Tables) {}

  get changed(): boolean {
    return this.undo.length > 0;
  }

  rollBack(): void {
    for (const step of this.undo.splice(0).reverse()) step();
  }

  async jobsById(ids: readonly string[]): Promise<JobRecord[]> {
    return [...new Set(ids)].flatMap((id) => this.tables.jobs.get(id) ?? []);
  }

  async jobsByActiveKey(keys: readonly string[]): Promise<JobRecord[]> {
    return [...new Set(keys)].flatMap((key) => this.tables.byActiveKey.get(key) ?? []);
  }

  async activeTaskJobs(taskId?: string): Promise<JobRecord[]> {
    return this.tables.activeOfTasks.slice().filter((job) => (taskId ?? job.taskId) === job.taskId);
  }

  async runningJobs(): Promise<JobRecord[]> {
    return [...this.tables.running];
  }

  async readyJobs(handler: string, limit: number): Promise<JobRecord[]> {
    return this.tables.ready(handler).slice(0, limit);
  }

  async listJobs(query: JobPageQuery): Promise<{ items: JobRecord[]; total: number }> {
    return listJobs(this.tables.jobs.values(), query);
  }

  async tally(): Promise<Tally[]> {
    const tallies = new Map<string, Tally>();
    for (const { taskId, status, startedAt, finishedAt } of this.tables.jobs.values()) {
      const group = `${status} ${taskId ?? ''}`;
      const tally = tallies.get(group) ?? { taskId, status, count: 0, duration: 0 };
      tallies.set(group, tally);
      tally.count++;
      if (startedAt !== null && finishedAt !== null) tally.duration += finishedAt - startedAt;
    }
    return [...tallies.values()];
  }

  async finishedSince(time: number): Promise<JobRecord[]> {
    const { history, dead } = this.tables;
    return [history, dead].flatMap((jobs) => jobs.slice(jobs.countBelow(time)));
  }

  async earliestWait(): Promise<number | null> {
    return this.tables.waiting.slice(0, 1)[0]?.waitUntil ?? null;
  }

  async task(id: string): Promise<TaskRecord | undefined> {
    return this.tables.tasks.get(id);
  }

  async tasks(): Promise<TaskRecord[]> {
    return [...this.tables.tasks.values()].sort((a, b) => (a.id < b.id ? -1 : 1));
  }

  async insertJobs(jobs: readonly NewJobRecord[]): Promise<JobRecord[]> {
    const added = jobs.map((job) => ({ ...job, id: String(++this.tables.lastJobId) }));
    for (const job of added) this.setJob(job.id, job);
    return added;
  }

  async updateJobs(ids: readonly string[], changes: JobChanges): Promise<void> {
    this.update(await this.jobsById(ids), changes);
  }

  async endWaits(now: number): Promise<void> {
    const { waiting } = this.tables;
    this.update(waiting.slice(0, waiting.countBelow(now + 1)), { waitUntil: null });
  }

  async releaseDeadLetters(keep: number): Promise<number> {
    const { dead } = this.tables;
    const surplus = dead.slice(0, dead.size - keep);
    this.update(surplus, { deadAt: null });
    return surplus.length;
  }

  async deleteHistory(rule: { before: number; keep: number; limit: number }): Promise<number> {
    const { history } = this.tables;
    const unwanted = Math.max(history.countBelow(rule.before), history.size - rule.keep);
    const doomed = history.slice(0, Math.min(unwanted, rule.limit));
    for (const { id } of doomed) this.setJob(id, undefined);
    return doomed.length;
  }

  async saveTask(task: TaskRecord): Promise<void> {
    this.setTask(task.id, structuredClone(task));
  }

  async deleteTask(id: string): Promise<void> {
    this.setTask(id, undefined);
  }

  private update(jobs: JobRecord[], changes: JobChanges): void {
    for (const job of jobs) this.setJob(job.id, { ...job, ...changes });
  }

  private setJob(id: string, job: JobRecord | undefined): void {
    const old = this.tables.jobs.get(id);
    this.undo.push(() => this.tables.setJob(id, old));
    this.tables.setJob(id, job);
  }

  private setTask(id: string, task: TaskRecord | undefined): void {
    const old = this.tables.tasks.get(id);
    this.undo.push(() => this.tables.setTask(id, old));
    this.tables.setTask(id, task);
  }
}
