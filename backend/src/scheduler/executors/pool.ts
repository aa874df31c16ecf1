import { availableParallelism } from 'node:os';
import { checkInteger } from '../checks.js';
import { toMilliseconds, type Duration } from '../duration.js';
import { InvalidOptionError, JobAbortedError } from '../errors.js';
import type { Executor, Handler, JobContext, ModuleHandler } from './executor.js';
import { startProcess, startThread, type StartHost } from './hosts.js';
import { PoolWorker } from './pool-worker.js';
import { Turns } from './turns.js';

export interface PoolOptions {
  /** The most workers at once. The number of CPU cores unless given. */
  size?: number;
  /** At a stop, running jobs have until its deadline ('wait', the default), or no time ('kill'). */
  shutdown?: 'wait' | 'kill';
  /** How long an aborted job has to end before its worker is killed. One second unless given. */
  grace?: Duration;
}

/** Starts workers as they are needed, and replaces those that end. */
class Pool implements Executor {
  private readonly turns: Turns;
  private readonly shutdown: 'wait' | 'kill';
  private readonly grace: number;
  private readonly runs = new Set<Promise<unknown>>();
  private idle: PoolWorker[] = [];
  /** What each running job does when the pool closes. */
  private readonly onClose = new Set<() => void>();
  /** Raised by each `close`, so that a job that was waiting can tell. */
  private closings = 0;

  constructor(
    private readonly start: StartHost,
    { size = availableParallelism(), shutdown = 'wait', grace = '1s' }: PoolOptions,
  ) {
    if (shutdown !== 'wait' && shutdown !== 'kill') {
      throw new InvalidOptionError(`"shutdown" must be "wait" or "kill", not "${shutdown}".`);
    }
    this.turns = new Turns(checkInteger(size, 'size', 1));
    this.shutdown = shutdown;
    this.grace = toMilliseconds(grace, 'grace');
  }

  async run<Args>(
    handler: Handler<Args> | ModuleHandler,
    args: Args,
    context: JobContext,
  ): Promise<unknown> {
    if (typeof handler === 'function') {
      throw new InvalidOptionError(
        'A function cannot be sent to a thread or process. Give the handler as { module, export }.',
      );
    }
    const run = this.runInTurn(handler, args, context);
    this.runs.add(run);
    return run.finally(() => this.runs.delete(run));
  }

  async close(): Promise<void> {
    this.closings++;
    for (const react of this.onClose) react();
    await Promise.allSettled(this.runs);
    await Promise.all(this.idle.splice(0).map((worker) => worker.kill()));
  }

  private async runInTurn(
    handler: ModuleHandler,
    args: unknown,
    context: JobContext,
  ): Promise<unknown> {
    const { closings } = this;
    const leave = await this.turns.take(context.signal);
    try {
      context.signal.throwIfAborted();
      if (this.shutdown === 'kill' && this.closings !== closings) throw closed();
      this.idle = this.idle.filter(({ usable }) => usable);
      const worker = this.idle.pop() ?? new PoolWorker(this.start);
      const dismiss = this.guard(worker, context.signal);
      return await worker.run(handler, args, context).finally(() => {
        dismiss();
        this.idle.push(worker);
      });
    } finally {
      leave();
    }
  }

  /** Kills the worker when its job has outstayed an abort or a close. */
  private guard(worker: PoolWorker, signal: AbortSignal): () => void {
    let timer: NodeJS.Timeout | undefined;
    const kill = (): void => void worker.kill(signal.reason ?? closed());
    const killSoon = (): void => void (timer ??= setTimeout(kill, this.grace));
    const onClose = (): void => {
      if (this.shutdown === 'kill') kill();
      else if (signal.aborted) killSoon();
    };
    const onAbort = (): void => {
      // A stop has a deadline of its own, after which the scheduler closes the pool.
      if (signal.reason?.why !== 'stopping') killSoon();
      else if (this.shutdown === 'kill') kill();
    };
    signal.addEventListener('abort', onAbort);
    this.onClose.add(onClose);
    return () => {
      clearTimeout(timer);
      signal.removeEventListener('abort', onAbort);
      this.onClose.delete(onClose);
    };
  }
}

function closed(): JobAbortedError {
  return new JobAbortedError('stopping', 'The pool was closed.');
}

/** Runs module handlers in worker threads. It suits work that keeps a CPU busy. */
export class ThreadPoolExecutor extends Pool {
  constructor(options: PoolOptions = {}) {
    super(startThread, options);
  }
}

/** Runs module handlers in child processes, which also contain a native crash or a leak. */
export class ProcessPoolExecutor extends Pool {
  constructor(options: PoolOptions = {}) {
    super(startProcess, options);
  }
}
