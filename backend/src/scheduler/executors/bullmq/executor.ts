import { randomUUID } from 'node:crypto';
import { InvalidOptionError, WaitUntilError } from '../../errors.js';
import type { Executor, Handler, JobContext, ModuleHandler } from '../executor.js';
import { revive } from '../messages.js';
import { Connection, MARK, openQueue, type QueueOptions, type TicketQueue } from './connection.js';
import type { Assignment, Line, Word } from './line.js';

interface Attempt {
  assignment: Assignment;
  context: JobContext;
  resolve(result: unknown): void;
  reject(error: unknown): void;
  /** The id of the BullMQ job that carries its ticket. */
  offer?: string;
  worker?: string;
  /** Since it was made, or last heard of. Ticks stand still while this process does. */
  ticks: number;
}

const TICK = 1000;
/** Well within any job's timeout, so that a lack of workers fails nothing. */
const LONGEST_WAIT = 60 * 60_000;

/** The job is not at fault, so it goes back to the scheduler's queue at no cost in attempts. */
export class WorkerLostError extends WaitUntilError {
  constructor(
    readonly how: 'silent' | 'stopped',
    worker: string,
  ) {
    super(new Date(), `The worker ${worker} ${how === 'silent' ? 'fell silent' : 'was stopped'}.`);
  }
}

/**
 * Runs handlers on other machines. Each attempt is a ticket in a BullMQ queue, which a
 * BullMqWorker takes and then claims over the Line. A ticket that the queue loses is put back.
 */
export class BullMqExecutor implements Executor, Line {
  private readonly attempts = new Map<string, Attempt>();
  private readonly connection: Connection<TicketQueue>;
  private timer: NodeJS.Timeout | undefined;
  private offering = false;

  constructor(private readonly options: QueueOptions & { silence: number }) {
    this.connection = new Connection(options, openQueue);
  }

  /** Null while the queue works, and undefined until that is known. */
  get fault(): string | null | undefined {
    return this.connection.fault;
  }

  /** Connects and stays connected. The first run does so too. */
  open(): void {
    this.timer ??= setInterval(() => this.tick(), TICK);
    void this.offerAll();
  }

  async run<Args>(
    handler: Handler<Args> | ModuleHandler,
    args: Args,
    context: JobContext,
  ): Promise<unknown> {
    if (typeof handler === 'function') {
      throw new InvalidOptionError(
        'A function cannot be sent to a worker. Give { module, export }.',
      );
    }
    const { jobId, attempt, signal } = context;
    signal.throwIfAborted();
    const { silence } = this.options;
    const assignment = { handler: handler.export, args, jobId, attempt, silence };
    const ticket = randomUUID();
    const abort = (): void => this.attempts.get(ticket)?.reject(signal.reason);
    signal.addEventListener('abort', abort);
    try {
      return await new Promise((resolve, reject) => {
        this.attempts.set(ticket, { assignment, context, resolve, reject, ticks: 0 });
        this.open();
      });
    } finally {
      signal.removeEventListener('abort', abort);
      this.withdraw(ticket);
    }
  }

  async claim(ticket: string, worker: string): Promise<Assignment | undefined> {
    const attempt = this.attempts.get(ticket);
    if (!attempt || attempt.worker !== undefined) return undefined;
    Object.assign(attempt, { worker, ticks: 0 });
    attempt.context.logger.info(`The worker ${worker} has taken it`);
    return attempt.assignment;
  }

  async report(ticket: string, word: Word): Promise<boolean> {
    const attempt = this.attempts.get(ticket);
    if (attempt?.worker === undefined) return false;
    const { worker } = attempt;
    attempt.ticks = 0;
    if (word.kind === 'working' && word.progress)
      attempt.context.progress({ ...word.progress, worker });
    if (word.kind === 'returned') attempt.resolve(word.result);
    if (word.kind === 'threw') attempt.reject(revive(word.error));
    if (word.kind === 'gave-back') attempt.reject(new WorkerLostError('stopped', worker));
    return true;
  }

  async close(): Promise<void> {
    clearInterval(this.timer);
    this.timer = undefined;
    await this.connection.close();
  }

  private tick(): void {
    for (const attempt of this.attempts.values()) {
      const { worker, reject } = attempt;
      const waited = attempt.ticks++ * TICK;
      if (worker !== undefined && waited >= this.options.silence)
        reject(new WorkerLostError('silent', worker));
      else if (waited >= LONGEST_WAIT)
        reject(new WaitUntilError(new Date(), 'No worker has taken it yet.'));
    }
    void this.offerAll();
  }

  /** A ticket may be on offer twice for a moment, which does no harm: only one claim succeeds. */
  private async offerAll(): Promise<void> {
    if (this.offering) return;
    this.offering = true;
    const works = await this.connection.use(async (queue) => {
      const backend = queue.getBackend();
      if (!(await backend.getQueueMetaField(MARK))) await backend.setQueueMeta({ [MARK]: 1 });
      for (const [ticket, attempt] of this.attempts) {
        if (attempt.worker !== undefined) continue;
        if (attempt.offer && (await queue.getJobState(attempt.offer)) === 'waiting') continue;
        // BullMQ's own ids start again in an emptied queue, and would be taken for earlier ones.
        const jobId = (attempt.offer = randomUUID());
        await queue.add(attempt.assignment.handler, { ticket }, { jobId, removeOnComplete: true });
      }
      return true;
    });
    if (works) this.connection.setFault(null);
    this.offering = false;
  }

  /** A ticket that stays behind is dropped by the worker that takes it. */
  private withdraw(ticket: string): void {
    const { offer, worker } = this.attempts.get(ticket) ?? {};
    this.attempts.delete(ticket);
    if (offer && worker === undefined && this.timer)
      void this.connection.use((queue) => queue.remove(offer));
  }
}
