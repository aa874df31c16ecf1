import { checkJson } from '../checks.js';
import type { Clock } from '../clock.js';
import type { Definition } from '../definition.js';
import { formatDuration } from '../duration.js';
import { DoNotRetryError, JobAbortedError, messageOf, WaitUntilError } from '../errors.js';
import type { Events } from '../events.js';
import type { Progress } from '../job.js';
import { toJob } from '../job-record.js';
import type { Logger } from '../logger.js';
import type { JobRecord } from '../stores/store.js';
import type { Executors } from './executors.js';
import type { Outcome } from './transitions.js';

export interface Surroundings {
  clock: Clock;
  logger: Logger;
  events: Events;
  executors: Executors;
}

const PROGRESS_GAP = 250;
/** How long an aborted handler has to clean up before the job is settled without it. */
const GRACE = 10_000;

/** One attempt at a job, in this process. */
export class Run {
  outcome: Outcome | undefined;
  progress: Progress | null = null;
  readonly ended: Promise<void>;

  private readonly controller = new AbortController();
  private readonly timers = new Set<() => void>();
  private resolveEnded: (() => void) | undefined;
  private jobLogger: Logger | undefined;
  private throttled = false;
  private abortReason: JobAbortedError | undefined;

  constructor(
    readonly job: JobRecord,
    readonly definition: Definition,
    private readonly surroundings: Surroundings,
  ) {
    this.ended = new Promise((resolve) => (this.resolveEnded = resolve));
  }

  start(): void {
    const { timeout } = this.definition;
    if (timeout !== null) {
      this.after(timeout, () =>
        this.abort('timeout', `Timed out after ${formatDuration(timeout)}.`),
      );
    }
    this.execute().then(
      (result) => this.end(this.outcomeOfAbort() ?? { kind: 'completed', result }),
      (error: unknown) => this.end(this.outcomeOfAbort() ?? this.outcomeOfError(error)),
    );
  }

  abort(why: JobAbortedError['why'], message: string, grace = GRACE): void {
    if (this.outcome) return;
    this.abortReason ??= new JobAbortedError(why, message);
    this.controller.abort(this.abortReason);
    this.after(grace, () => {
      this.logger().warn('The job did not stop when asked, and is no longer waited for');
      this.end(this.outcomeOfAbort() ?? { kind: 'released' });
    });
  }

  /** The first outcome stands. */
  end(outcome: Outcome): void {
    if (this.outcome) return;
    this.outcome = outcome;
    for (const cancel of this.timers) cancel();
    this.resolveEnded?.();
  }

  private async execute(): Promise<string | null> {
    const { job, controller } = this;
    const logger = (): Logger => this.logger();
    const result = await this.surroundings.executors.run(
      this.definition,
      job.args === null ? undefined : JSON.parse(job.args),
      {
        jobId: job.id,
        attempt: job.attempt,
        progress: (progress) => this.report(progress),
        // Getters, because making a signal and a child logger costs more than a short job does.
        get signal() {
          return controller.signal;
        },
        get logger() {
          return logger();
        },
      },
    );
    try {
      return checkJson(result, 'result');
    } catch (cause) {
      throw new DoNotRetryError(messageOf(cause), { cause });
    }
  }

  /** An aborted handler may return early rather than throw, so its own ending proves nothing. */
  private outcomeOfAbort(): Outcome | undefined {
    const reason = this.abortReason;
    if (!reason) return undefined;
    if (reason.why === 'timeout') return this.outcomeOfError(reason);
    return { kind: reason.why === 'cancelled' ? 'cancelled' : 'released' };
  }

  private outcomeOfError(error: unknown): Outcome {
    if (error instanceof WaitUntilError) {
      return { kind: 'released', until: error.until.getTime(), reason: error.message };
    }
    const message = messageOf(error);
    const { attempt, label, handler } = this.job;
    this.logger().warn({ attempt }, `The job "${label ?? handler}" failed: ${message}`);
    this.logger().debug({ err: error }, 'The failure in full');
    const retries = error instanceof DoNotRetryError ? 0 : this.definition.retries;
    return { kind: 'failed', error: message, retries, backoff: this.definition.backoff };
  }

  /** Announces at once, and then the latest value once in each gap. */
  private report(progress: Progress): void {
    if (this.outcome) return;
    const latest = (this.progress = { ...progress });
    if (this.throttled) return;
    this.throttled = true;
    this.after(PROGRESS_GAP, () => {
      this.throttled = false;
      if (this.progress && this.progress !== latest) this.report(this.progress);
    });
    this.surroundings.events.emit('job:progress', () => toJob(this.job, latest));
  }

  private after(delay: number, callback: () => void): void {
    const cancel = this.surroundings.clock.after(delay, () => {
      this.timers.delete(cancel);
      callback();
    });
    this.timers.add(cancel);
  }

  private logger(): Logger {
    const { id: jobId, handler } = this.job;
    return (this.jobLogger ??= this.surroundings.logger.child({ jobId, handler }));
  }
}
