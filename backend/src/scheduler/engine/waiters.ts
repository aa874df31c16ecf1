import { NotFoundError } from '../errors.js';
import type { Events } from '../events.js';
import type { Job } from '../job.js';
import { toJob } from '../job-record.js';
import type { Ledger } from './ledger.js';

interface Waiter {
  resolve(job: Job): void;
  reject(error: unknown): void;
}

const IDS_A_QUERY = 1000;

/** Callers who wait for a job to finish, or for all work to run out. */
export class Waiters {
  private readonly byJob = new Map<string, Set<Waiter>>();
  private readonly idle: (() => void)[] = [];

  constructor(
    private readonly ledger: Ledger,
    events: Events,
  ) {
    for (const name of ['job:completed', 'job:failed', 'job:cancelled'] as const) {
      events.on(name, (job) => this.take(job.id).forEach((waiter) => waiter.resolve(job)));
    }
  }

  get wantIdle(): boolean {
    return this.idle.length > 0;
  }

  forIdle(): Promise<void> {
    return new Promise((resolve) => this.idle.push(resolve));
  }

  reportIdle(): void {
    for (const resolve of this.idle.splice(0)) resolve();
  }

  forJob(id: string): Promise<Job> {
    return new Promise((resolve, reject) => {
      // Listen first and look second, or the job could finish in between.
      this.byJob.set(id, (this.byJob.get(id) ?? new Set()).add({ resolve, reject }));
      this.check([id]).catch(reject);
    });
  }

  /** A job that another process finishes raises no event here. */
  async checkStore(): Promise<void> {
    const ids = [...this.byJob.keys()];
    while (ids.length > 0) await this.check(ids.splice(0, IDS_A_QUERY));
  }

  private async check(ids: string[]): Promise<void> {
    const found = await this.ledger.read((records) => records.jobsById(ids));
    const jobs = new Map(found.map((job) => [job.id, job]));
    for (const id of ids) {
      const job = jobs.get(id);
      if (job?.finishedAt === null) continue;
      for (const waiter of this.take(id)) {
        if (job) waiter.resolve(toJob(job));
        else waiter.reject(new NotFoundError('job', id));
      }
    }
  }

  private take(id: string): Waiter[] {
    const waiters = [...(this.byJob.get(id) ?? [])];
    this.byJob.delete(id);
    return waiters;
  }
}
