import type { Problem } from './types';

/** A failed request, with a message that is fit to show. `status` is 0 if nothing answered. */
export class ApiError extends Error {
  constructor(
    message: string,
    readonly status: number,
    readonly code: string,
    readonly faults: NonNullable<Problem['errors']> = [],
  ) {
    super(message);
  }
}

export function unreachable(): ApiError {
  const message = 'Teasarr cannot be reached. Check that it is running, then try again.';
  return new ApiError(message, 0, 'unreachable');
}

/** Reads a problem document. A proxy's own error or sign-in page is not one. */
export function errorFromReply(status: number, body: unknown): ApiError {
  const problem = (body ?? {}) as Partial<Problem>;
  if (typeof problem.detail === 'string') {
    return new ApiError(problem.detail, status, problem.code ?? 'unknown', problem.errors);
  }
  const message = `Something other than Teasarr answered (HTTP ${status}). Check that it is running and that your proxy leads to it.`;
  return new ApiError(message, status, 'foreign-reply');
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
