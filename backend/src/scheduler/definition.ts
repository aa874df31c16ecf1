import { checkInteger, checkName } from './checks.js';
import { toMilliseconds, type Duration } from './duration.js';
import { eventLoopExecutor } from './executors/event-loop.js';
import type { Executor, Handler, JobContext } from './executors/executor.js';
import type { Job } from './job.js';

export interface HandlerOptions {
  /** 'default' unless given. */
  queue?: string;
  /** For each attempt. No limit unless given. */
  timeout?: Duration;
  /** Attempts after the first. None unless given. */
  retries?: number;
  /** The wait before the first retry, which doubles each time. One second unless given. */
  backoff?: Duration;
  executor?: Executor;
}

export interface EnqueueOptions {
  /** While a job with this key is queued or running, no other is added. */
  key?: string;
  /** Higher runs first. 0 unless given. */
  priority?: number;
  label?: string;
  delay?: Duration;
}

export interface EnqueueItem<Args> extends EnqueueOptions {
  args: Args;
}

export interface JobType<Args> {
  readonly name: string;
  /** Resolves to the new job, or to the queued or running one that has the key. */
  enqueue(args: Args, options?: EnqueueOptions): Promise<Job>;
  /** Resolves to the number of jobs added. */
  enqueueMany(items: readonly EnqueueItem<Args>[]): Promise<number>;
}

/** A handler with its options checked. */
export interface Definition {
  name: string;
  queue: string;
  timeout: number | null;
  retries: number;
  backoff: number;
  execute(args: unknown, context: JobContext): Promise<unknown>;
}

export function toDefinition<Args>(
  name: string,
  handler: Handler<Args>,
  options: HandlerOptions,
): Definition {
  const { queue = 'default', timeout, retries = 0, backoff = '1s' } = options;
  const { executor = eventLoopExecutor } = options;
  return {
    name: checkName(name, 'name'),
    queue: checkName(queue, 'queue'),
    timeout: timeout === undefined ? null : toMilliseconds(timeout, 'timeout', 1),
    retries: checkInteger(retries, 'retries', 0),
    backoff: toMilliseconds(backoff, 'backoff'),
    execute: (args, context) => executor.run(handler, args as Args, context),
  };
}
