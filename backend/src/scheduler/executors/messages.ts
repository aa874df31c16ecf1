import { DoNotRetryError, WaitUntilError, type JobAbortedError } from '../errors.js';
import type { Progress } from '../job.js';
import type { JobContext, ModuleHandler } from './executor.js';

export type Level = 'debug' | 'info' | 'warn' | 'error';

/** The parts of a context that are plain data. */
export type Facts = Omit<JobContext, 'signal' | 'progress' | 'logger'>;

/** From a pool to its worker. Both ways, a message travels as JSON text. */
export type Order =
  | { kind: 'run'; handler: ModuleHandler; args: unknown; facts: Facts }
  | { kind: 'abort'; why?: JobAbortedError['why']; message: string };

export type Report =
  | { kind: 'progress'; progress: Progress }
  | { kind: 'log'; level: Level; fields: object; message?: string }
  | { kind: 'returned'; result: unknown }
  | { kind: 'threw' | 'crashed'; error: SentError };

export interface SentError {
  name: string;
  message: string;
  stack?: string;
  /** Of a WaitUntilError. */
  until?: string;
  /** True for a DoNotRetryError. */
  final?: boolean;
}

export function revive({ name, message, stack, until, final }: SentError): Error {
  const date = new Date(until ?? NaN);
  if (!Number.isNaN(date.getTime())) return new WaitUntilError(date, message);
  if (final) return Object.assign(new DoNotRetryError(message), { stack });
  return Object.assign(new Error(message), { name, stack });
}
