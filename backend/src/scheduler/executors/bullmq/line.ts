import type { Progress } from '../../job.js';
import type { SentError } from '../messages.js';

/** What a ticket stands for. */
export interface Assignment {
  /** The name of the handler's export. */
  handler: string;
  args: unknown;
  jobId: string;
  attempt: number;
  /** After so many milliseconds without a word, both ends give the attempt up. */
  silence: number;
}

export type Word =
  | { kind: 'working'; progress?: Progress }
  | { kind: 'returned'; result?: unknown }
  | { kind: 'threw'; error: SentError }
  | { kind: 'gave-back' };

/**
 * How a worker talks to the executor, over whatever the program provides. The queue itself holds
 * only tickets, so no argument is ever stored there, and running work outlasts its outages.
 */
export interface Line {
  /** Undefined if another worker was first, or the work is no longer wanted. */
  claim(ticket: string, worker: string): Promise<Assignment | undefined>;
  /** Resolves to whether the attempt was still wanted. */
  report(ticket: string, word: Word): Promise<boolean>;
}
