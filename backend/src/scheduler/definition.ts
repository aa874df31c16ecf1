import { isAbsolute } from 'node:path';
import { checkInteger, checkName, checkOptions } from './checks.js';
import { toMilliseconds, type Duration } from './duration.js';
import { InvalidOptionError } from './errors.js';
import type { Executor, Handler, ModuleHandler } from './executors/executor.js';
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
  /** Where it runs: 'event-loop' unless given. 'thread' and 'process' need a ModuleHandler. */
  executor?: string | Executor;
}

export interface EnqueueOptions {
  /** While a job with this key is queued or running, no other is added. */
  key?: string;
  /** Gives these arguments to a queued job that already has the key. */
  replaceArgs?: boolean;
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
  handler: Handler<unknown> | ModuleHandler;
  executor: string | Executor;
}

export function toDefinition<Args>(
  name: string,
  handler: Handler<Args> | ModuleHandler,
  options: HandlerOptions,
): Definition {
  checkOptions(options, ['queue', 'timeout', 'retries', 'backoff', 'executor'], 'a handler');
  const { queue = 'default', timeout, retries = 0, backoff = '1s' } = options;
  return {
    name: checkName(name, 'name'),
    queue: checkName(queue, 'queue'),
    timeout: timeout === undefined ? null : toMilliseconds(timeout, 'timeout', 1),
    retries: checkInteger(retries, 'retries', 0),
    backoff: toMilliseconds(backoff, 'backoff'),
    handler: typeof handler === 'function' ? (handler as Handler<unknown>) : checkModule(handler),
    executor: options.executor ?? 'event-loop',
  };
}

/** A relative path would mean something else to each process that shares the store. */
export function checkModule(handler: ModuleHandler): ModuleHandler {
  const module: unknown = handler?.module;
  if (typeof module !== 'string' || !(isAbsolute(module) || module.startsWith('file:'))) {
    throw new InvalidOptionError(
      'A handler must be a function, or { module, export } with an absolute path or a file URL.',
    );
  }
  checkOptions(handler, ['module', 'export'], 'a module handler');
  return { module, export: checkName(handler.export, 'export') };
}
