import { setImmediate } from 'node:timers/promises';
import { checkChoice, checkInteger, checkName, checkOptions } from '../checks.js';
import type { Definition, EnqueueItem, JobType } from '../definition.js';
import type { Engine } from '../engine/engine.js';
import type { Change } from '../engine/ledger.js';
import { addJob, addJobs, requestCancel, toRequest } from '../engine/queueing.js';
import { ConflictError } from '../errors.js';
import { JOB_STATUSES, type Job, type JobQuery } from '../job.js';
import { toJob } from '../job-record.js';
import type { JobRecord } from '../stores/store.js';

/** Small enough that others who share the connection or the thread wait only a moment. */
const ENQUEUE_CHUNK = 250;
const QUERY_OPTIONS = ['status', 'queue', 'handler', 'taskId', 'search', 'limit', 'offset'];

/** Carries out what callers ask of jobs. */
export class JobRequests {
  constructor(private readonly engine: Engine) {}

  define<Args>(definition: Definition): JobType<Args> {
    const { executors, handlers } = this.engine.parts;
    const { name } = definition;
    if (handlers.defined.has(name) || handlers.ofTasks.has(name)) {
      throw new ConflictError(`A handler named "${name}" is already defined.`);
    }
    executors.require(definition);
    handlers.defined.set(name, definition);
    this.engine.dispatcher.wake(0);
    return {
      name,
      enqueue: async (args, options) => {
        const request = toRequest(definition, { ...options, args });
        return this.write((change) => addJob(change, request));
      },
      enqueueMany: (items) => this.enqueueMany(definition, items),
    };
  }

  /** Makes a change after which a job may be able to run. */
  async write(work: (change: Change) => Promise<JobRecord>): Promise<Job> {
    const job = await this.engine.parts.ledger.write(work);
    this.engine.dispatcher.wake(job.waitUntil);
    return this.withProgress(job);
  }

  async list(query: JobQuery, dead = false): Promise<{ items: Job[]; total: number }> {
    checkOptions(query, QUERY_OPTIONS, 'a list of jobs');
    for (const status of query.status ?? []) checkChoice(status, 'status', JOB_STATUSES);
    const text = query.search?.trim();
    const search = text ? checkName(text, 'search') : undefined;
    const limit = checkInteger(query.limit ?? 100, 'limit', 0);
    const offset = checkInteger(query.offset ?? 0, 'offset', 0);
    const { items, total } = await this.engine.parts.ledger.read((records) =>
      records.listJobs({ ...query, search, limit, offset, dead }),
    );
    return { items: items.map((job) => this.withProgress(job)), total };
  }

  /** Cancels, in one transaction, the jobs that `pick` names. */
  async cancel(pick: (change: Change) => Promise<string[]>): Promise<Job[]> {
    const { ledger, slots, waiters } = this.engine.parts;
    const jobs = await ledger.write(async (change) => {
      const marked: JobRecord[] = [];
      for (const id of await pick(change)) marked.push(await requestCancel(change, id));
      return marked;
    });
    return Promise.all(
      jobs.map((job) => {
        const run = slots.runOf(job.id);
        if (job.status !== 'running' || run?.job.token !== job.token) return toJob(job);
        run.abort('cancelled', 'The job was cancelled.');
        return waiters.forJob(job.id);
      }),
    );
  }

  clearDeadLetters(): Promise<number> {
    return this.engine.parts.ledger.write(async ({ records, emit }) => {
      const count = await records.releaseDeadLetters(0);
      if (count > 0) emit('dead-letters:cleared', () => ({ count }));
      return count;
    });
  }

  withProgress(job: JobRecord): Job {
    const { slots } = this.engine.parts;
    return toJob(job, job.status === 'running' ? slots.runOf(job.id)?.progress : null);
  }

  private async enqueueMany(
    definition: Definition,
    items: readonly EnqueueItem<unknown>[],
  ): Promise<number> {
    const { events, ledger } = this.engine.parts;
    // All are checked before any is written, so that a bad item adds nothing.
    const requests = items.map((item) => toRequest(definition, item));
    let count = 0;
    for (let from = 0; from < requests.length; from += ENQUEUE_CHUNK) {
      if (from > 0) await setImmediate();
      const chunk = requests.slice(from, from + ENQUEUE_CHUNK);
      const { added } = await ledger.write((change) => addJobs(change, chunk));
      count += added.length;
      this.engine.dispatcher.wake(Math.min(...added.map((job) => job.waitUntil ?? Infinity)));
    }
    const { name: handler, queue } = definition;
    if (count > 0) events.emit('jobs:queued', () => ({ handler, queue, count }));
    return count;
  }
}
