import { createPostgresBackend, Queue, Worker, type IQueueBackend } from 'bullmq';
import { codeOf, messageOf } from '../../errors.js';

export interface QueueOptions {
  /** redis://, rediss:// or postgres://. */
  url: string;
  name: string;
  /** Hears when the queue can no longer be used, and null when it can. */
  onFault?(fault: string | null): void;
}

export interface Ticket {
  ticket: string;
}

interface Client {
  on(event: 'error', listener: (error: Error) => void): unknown;
  waitUntilReady(): Promise<void>;
  getBackend(): IQueueBackend;
  close(force: boolean): Promise<void>;
}

export type TicketQueue = Client & Pick<Queue<Ticket>, 'add' | 'getJobState' | 'remove'>;
export type TicketTaker = Client & Pick<Worker<Ticket>, 'getNextJob'>;

/** A field of the queue's own record, by which a worker knows that it has the executor's queue. */
export const MARK = 'executor';

const TIMEOUT = 10_000;
/** Longer than a worker's wait for a ticket, which BullMQ ends after five seconds. */
const PATIENCE = 20_000;

const isRedis = (url: string): boolean => /^rediss?:/i.test(url);

const redis = (url: string) => ({
  connection: { url, connectTimeout: TIMEOUT, retryStrategy: () => null },
});

const postgres = (connectionString: string) => ({
  connection: {
    ...{ connectionString, migrate: true, max: 2 },
    ...{ connectionTimeoutMillis: TIMEOUT, query_timeout: TIMEOUT },
  },
});

export function openQueue({ url, name }: QueueOptions): TicketQueue {
  return isRedis(url)
    ? new Queue(name, redis(url))
    : new Queue(name, postgres(url), createPostgresBackend);
}

export function openTaker({ url, name }: QueueOptions): TicketTaker {
  return isRedis(url)
    ? new Worker(name, null, redis(url))
    : new Worker(name, null, postgres(url), createPostgresBackend);
}

/**
 * A BullMQ client that is replaced after any fault. Left to themselves, the two back ends recover
 * differently: one holds commands back for ever, and the other never repeats a failed first connect.
 */
export class Connection<Opened extends Client> {
  /** Undefined until the first use has ended. */
  fault: string | null | undefined;
  private current: { client: Opened; broken: AbortController } | undefined;

  constructor(
    private readonly options: QueueOptions,
    private readonly open: (options: QueueOptions) => Opened,
  ) {}

  /** Undefined if the queue failed, or was closed meanwhile. */
  async use<Result>(work: (client: Opened) => Promise<Result>): Promise<Result | undefined> {
    const done = new AbortController();
    let used = this.current;
    try {
      const { client, broken } = (used = this.current ??= this.connect());
      broken.signal.throwIfAborted();
      return await new Promise<Result>((resolve, reject) => {
        const timer = setTimeout(() => reject(new Error('it did not answer in time')), PATIENCE);
        done.signal.addEventListener('abort', () => clearTimeout(timer));
        const fail = (): void => reject(broken.signal.reason);
        broken.signal.addEventListener('abort', fail, { signal: done.signal });
        client
          .waitUntilReady()
          .then(() => work(client))
          .then(resolve, reject);
      });
    } catch (error) {
      if (used !== this.current) return undefined;
      void this.close();
      this.setFault(this.describe(error));
      return undefined;
    } finally {
      done.abort();
    }
  }

  setFault(fault: string | null): void {
    if (fault === this.fault) return;
    this.fault = fault;
    this.options.onFault?.(fault);
  }

  /** The next use connects again. */
  async close(): Promise<void> {
    const { current } = this;
    if (!current) return;
    this.current = undefined;
    const { client, broken } = current;
    broken.abort();
    // A Queue's own close would wait for a dead server, and an unclosed Worker would reconnect.
    await Promise.allSettled([client.getBackend().close(true), client.close(true)]);
  }

  private connect(): { client: Opened; broken: AbortController } {
    const [client, broken] = [this.open(this.options), new AbortController()];
    client.on('error', (error) => broken.abort(error));
    return { client, broken };
  }

  private describe(error: unknown): string {
    const { protocol, host, password, searchParams } = new URL(this.options.url);
    // With several addresses for one name, Node gives a code and no message.
    const said = error instanceof AggregateError ? codeOf(error) : messageOf(error);
    const cause = [password, searchParams.get('password')].reduce<string>(
      (text, secret) => (secret ? text.replaceAll(secret, '[hidden]') : text),
      said.replace(/\.$/, ''),
    );
    return `The queue at ${protocol}//${host} cannot be used (${cause}).`;
  }
}
