import type { JobContext, ModuleHandler } from './executor.js';
import type { Host, StartHost } from './hosts.js';
import { revive, type Order, type Report } from './messages.js';

interface Assignment {
  context: JobContext;
  resolve(result: unknown): void;
  reject(error: unknown): void;
}

/** A pool's end of one thread or process, which runs one job at a time. */
export class PoolWorker {
  usable = true;
  readonly ended: Promise<void>;
  private readonly host: Host;
  private assignment: Assignment | undefined;
  private killedFor: unknown;

  constructor(start: StartHost) {
    this.host = start((text) => this.receive(text));
    this.ended = this.host.ended.then((how) => {
      this.usable = false;
      this.assignment?.reject(this.killedFor ?? new Error(how));
    });
  }

  async run(handler: ModuleHandler, args: unknown, context: JobContext): Promise<unknown> {
    const { signal, progress, logger, ...facts } = context;
    const abort = (): void =>
      this.send({ kind: 'abort', why: signal.reason?.why, message: signal.reason?.message });
    this.host.hold(true);
    signal.addEventListener('abort', abort);
    try {
      return await new Promise((resolve, reject) => {
        this.assignment = { context, resolve, reject };
        this.send({ kind: 'run', handler, args, facts });
      });
    } finally {
      signal.removeEventListener('abort', abort);
      this.assignment = undefined;
      this.host.hold(false);
    }
  }

  /** A running job fails with `reason`, once the worker has really gone. */
  kill(reason?: unknown): Promise<void> {
    this.usable = false;
    this.killedFor ??= reason;
    this.host.hold(true);
    this.host.kill();
    return this.ended;
  }

  private send(order: Order): void {
    this.host.send(JSON.stringify(order));
  }

  private receive(text: unknown): void {
    const report = toReport(text);
    if (report?.kind === 'crashed') {
      return void this.kill(new Error(`The job's process crashed: ${report.error.message}`));
    }
    if (!report || !this.assignment || !this.usable) return;
    const { context, resolve, reject } = this.assignment;
    if (report.kind === 'progress') context.progress(report.progress);
    if (report.kind === 'log') context.logger[report.level](report.fields, report.message);
    if (report.kind === 'returned') resolve(report.result);
    if (report.kind === 'threw') reject(revive(report.error));
  }
}

/** A handler's libraries may use the channel too, as those written for PM2 do. */
function toReport(text: unknown): Report | undefined {
  try {
    return JSON.parse(text as string);
  } catch {
    return undefined;
  }
}
