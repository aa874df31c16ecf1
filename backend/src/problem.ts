/** What went wrong, in the terms that decide an HTTP status or an exit code. */
export type ProblemKind =
  | 'invalid'
  | 'unauthorised'
  | 'forbidden'
  | 'not-found'
  | 'conflict'
  | 'too-large'
  | 'throttled'
  | 'unavailable';

export interface FieldFault {
  field: string;
  message: string;
}

interface ProblemOptions extends ErrorOptions {
  /** A stable name for the cause, for programs. */
  code?: string;
  /** The input that is at fault, so that a form can point at it. */
  field?: string;
  /** In place of `field`, when several are at fault. */
  faults?: FieldFault[];
  retryAfterSeconds?: number;
}

/** An expected failure. Its message names the cause and the remedy, and is fit to show a user. */
export class Problem extends Error {
  override readonly name = 'Problem';
  readonly code: string;
  readonly field: string | undefined;
  readonly faults: FieldFault[] | undefined;
  readonly retryAfterSeconds: number | undefined;

  constructor(
    readonly kind: ProblemKind,
    message: string,
    options: ProblemOptions = {},
  ) {
    super(message, options);
    this.code = options.code ?? kind;
    this.field = options.field;
    this.faults =
      options.faults ?? (options.field ? [{ field: options.field, message }] : undefined);
    this.retryAfterSeconds = options.retryAfterSeconds;
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** The system's name for a failure, such as `ENOENT`, from the error or from its causes. */
export function codeOf(error: unknown): string | undefined {
  if (!(error instanceof Error)) return undefined;
  return 'code' in error && typeof error.code === 'string' ? error.code : codeOf(error.cause);
}
