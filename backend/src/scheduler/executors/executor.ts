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

/** Where a handler runs. */
export interface Executor {
  /**
   * Settles when the work has ended. An executor that can end work by force does so when the
   * context's signal aborts.
   */
  run<Args>(handler: Handler<Args>, args: Args, context: JobContext): Promise<unknown>;
}
