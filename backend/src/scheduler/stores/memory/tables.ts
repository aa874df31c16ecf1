import type { JobRecord, TaskRecord } from '../store.js';
import { SortedJobs } from './sorted-jobs.js';

/** Records and their indexes. A record is never changed, only replaced. */
export class Tables {
  lastJobId = 0;
  readonly tasks = new Map<string, TaskRecord>();
  readonly jobs = new Map<string, JobRecord>();
  readonly byActiveKey = new Map<string, JobRecord>();
  readonly running = new Set<JobRecord>();
  readonly activeOfTasks = new SortedJobs(() => 0);
  readonly waiting = new SortedJobs((job) => job.waitUntil ?? 0);
  readonly history = new SortedJobs((job) => job.finishedAt ?? 0);
  readonly dead = new SortedJobs((job) => job.deadAt ?? 0);
  private readonly readyByHandler = new Map<string, SortedJobs>();

  ready(handler: string): SortedJobs {
    const ready = this.readyByHandler.get(handler) ?? new SortedJobs((job) => -job.priority);
    this.readyByHandler.set(handler, ready);
    return ready;
  }

  /** Adds, replaces or, given nothing, deletes a job. */
  setJob(id: string, job: JobRecord | undefined): void {
    const old = this.jobs.get(id);
    if (old) {
      for (const index of this.indexesOf(old)) index.delete(old);
      if (old.activeKey !== null) this.byActiveKey.delete(old.activeKey);
    }
    if (!job) return void this.jobs.delete(id);
    this.jobs.set(id, job);
    for (const index of this.indexesOf(job)) index.add(job);
    if (job.activeKey !== null) this.byActiveKey.set(job.activeKey, job);
  }

  setTask(id: string, task: TaskRecord | undefined): void {
    if (task) this.tasks.set(id, task);
    else this.tasks.delete(id);
  }

  private indexesOf(job: JobRecord): (SortedJobs | Set<JobRecord>)[] {
    if (job.finishedAt !== null) return [job.deadAt === null ? this.history : this.dead];
    const indexes: (SortedJobs | Set<JobRecord>)[] =
      job.taskId === null ? [] : [this.activeOfTasks];
    if (job.status === 'running') indexes.push(this.running);
    else if (job.waitUntil !== null) indexes.push(this.waiting);
    else if (job.taskId === null) indexes.push(this.ready(job.handler));
    return indexes;
  }
}
