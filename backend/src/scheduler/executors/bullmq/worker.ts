import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { Connection, MARK, openTaker, type QueueOptions, type TicketTaker } from './connection.js';
import { perform, type Performer } from './perform.js';

interface Options extends QueueOptions, Performer {
  /** What the executor calls this worker. */
  workerName: string;
  /** Jobs that it runs at once. */
  concurrency: number;
  /** No ticket is taken while this gives false. */
  isReady?(): boolean;
}

const RETRY = 1000;
const OTHER_QUEUE =
  'The queue shows no sign of the server, so the two may be using different ones.';

/** The far end of a BullMqExecutor: takes tickets, and runs what they stand for. */
export class BullMqWorker {
  private readonly running = new Set<Promise<void>>();
  private readonly connection: Connection<TicketTaker>;

  constructor(private readonly options: Options) {
    this.connection = new Connection(options, openTaker);
  }

  /** Works until `stop` aborts, and then gives its jobs back. */
  async run(stop: AbortSignal): Promise<void> {
    const { concurrency, isReady = () => true } = this.options;
    stop.addEventListener('abort', () => void this.connection.close());
    while (!stop.aborted) {
      if (this.running.size >= concurrency) await Promise.race(this.running);
      else if (!isReady() || !(await this.takeNext(stop)))
        await sleep(RETRY, undefined, { signal: stop }).catch(() => undefined);
    }
    await Promise.all(this.running);
  }

  /** Waits some seconds for a ticket. False if the queue or the line has failed. */
  private async takeNext(stop: AbortSignal): Promise<boolean> {
    const { line, workerName, isReady = () => true } = this.options;
    const taken = await this.connection.use(async (taker) => {
      const isMarked = await taker.getBackend().getQueueMetaField(MARK);
      this.connection.setFault(isMarked ? null : OTHER_QUEUE);
      if (!isMarked) return undefined;
      const token = randomUUID();
      const job = await taker.getNextJob(token);
      // From here on the executor watches over the work, and offers it again if need be.
      await job?.moveToCompleted(null, token, false);
      return { ticket: job?.data.ticket };
    });
    if (!taken || stop.aborted || !isReady()) return false;
    const { ticket } = taken;
    if (!ticket) return true;

    const assignment = await line.claim(ticket, workerName).catch(() => null);
    if (!assignment) return assignment !== null;
    const work = perform(ticket, assignment, this.options, stop).finally(() =>
      this.running.delete(work),
    );
    this.running.add(work);
    return true;
  }
}
