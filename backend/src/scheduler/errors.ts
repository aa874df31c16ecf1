import { inspect } from 'node:util';

export type SchedulerErrorCode = 'invalid' | 'not-found' | 'conflict';

/** A request that the scheduler refuses. */
export class SchedulerError extends Error {
  constructor(
    readonly code: SchedulerErrorCode,
    message: string,
    options?: ErrorOptions,
  ) {
    super(message, options);
    this.name = new.target.name;
  }
}

export class InvalidOptionError extends SchedulerError {
  constructor(message: string, options?: ErrorOptions) {
    super('invalid', message, options);
  }
}

export class NotFoundError extends SchedulerError {
  constructor(kind: 'job' | 'task', id: string) {
    super('not-found', `There is no ${kind} with the id "${id}".`);
  }
}

export class ConflictError extends SchedulerError {
  constructor(message: string) {
    super('conflict', message);
  }
}

/** Thrown by a handler: the job fails now, however many retries are left. */
export class DoNotRetryError extends Error {
  override readonly name = 'DoNotRetryError';
}

/** Thrown by a handler: the job goes back to the queue, at no cost in attempts. */
export class WaitUntilError extends Error {
  override readonly name = 'WaitUntilError';

  constructor(
    readonly until: Date,
    message?: string,
  ) {
    if (Number.isNaN(until.getTime())) {
      throw new InvalidOptionError('The time to wait until is not a valid date.');
    }
    super(message ?? `Waiting until ${until.toISOString()}.`);
  }
}

/** The `reason` of a job's abort signal. `lost` means that another process took the job over. */
export class JobAbortedError extends Error {
  // The platform's name for it, which is what callers of abortable functions test for.
  override readonly name = 'AbortError';

  constructor(
    readonly why: 'cancelled' | 'timeout' | 'stopping' | 'lost',
    message: string,
  ) {
    super(message);
  }
}

/** Thrown by a store when someone else holds its lock, so that trying again may succeed. */
export class StoreBusyError extends Error {
  override readonly name = 'StoreBusyError';
}

/** The code that Node and database drivers put on their errors, or else ''. */
export function codeOf(error: unknown): string {
  return error instanceof Error && 'code' in error ? String(error.code) : '';
}

export function messageOf(error: unknown): string {
  if (error instanceof Error) return error.message || error.name;
  return typeof error === 'string' ? error : inspect(error);
}
