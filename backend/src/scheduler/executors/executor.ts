import type { Progress } from '../job.js';
import type { Logger } from '../logger.js';

export interface JobContext {
  jobId: string;
  /** Counts from 1. */
  attempt: number;
  /** Aborts on cancel, timeout and stop, with a JobAbortedError as its reason. */
  signal: AbortSignal;
  /** Replaces the job's progress. Cheap enough to call as often as you like. */
  progress(progress: Progress): void;
  logger: Logger;
}

/** A job may run again after a crash, so a handler must be safe to repeat. */
export type Handler<Args> = (args: Args, context: JobContext) => unknown;

/** A handler named by where it is exported, so that another thread or process can load it. */
export interface ModuleHandler {
  /** An absolute path or a file URL. */
  module: string;
  export: string;
}

/** Where a handler runs. */
export interface Executor {
  /**
   * Settles when the work has ended. An executor that can end work by force does so when the
   * context's signal aborts.
   */
  run<Args>(
    handler: Handler<Args> | ModuleHandler,
    args: Args,
    context: JobContext,
  ): Promise<unknown>;
  /** Called when the scheduler stops. It may be started again, and `run` called after that. */
  close?(): Promise<void>;
}
