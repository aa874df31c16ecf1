import { randomUUID } from 'node:crypto';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { version } from '../../config/installation.js';
import type { Settings } from '../../config/settings.js';
import type { Logger } from '../../log.js';
import { messageOf } from '../../problem.js';
import { BullMqWorker } from '../../scheduler/executors/bullmq/worker.js';
import type { Tools } from '../../system/tools.js';
import type { Order } from '../order.js';
import type { Greeting } from '../schemas.js';
import { Orders } from './orders.js';
import { Scratch } from './scratch.js';
import { Refusal, ServerClient } from './server-client.js';

const GREETING_GAP = 1000;

type Source = 'machine' | 'server' | 'queue';

/** A worker process: stays in touch with the server, and takes downloads while all is well. */
export class Worker {
  readonly name: string;
  private readonly id = randomUUID();
  private readonly server: ServerClient;
  private readonly scratch: Scratch;
  private readonly orders: Orders;
  private readonly problems: Partial<Record<Source, string | null>> = {};
  private taking: { queue: string; ended: Promise<void>; stop: AbortController } | undefined;

  constructor(private readonly parts: { settings: Settings; tools: Tools; log: Logger }) {
    const { dataFolder, current } = parts.settings;
    this.name = current.workerName || hostname().slice(0, 100);
    this.server = new ServerClient(current.serverUrl, current.apiKey);
    this.scratch = new Scratch(join(dataFolder, 'work', 'workers'));
    const { name, server, scratch } = this;
    this.orders = new Orders({ ...parts, name, server, scratch });
  }

  /** Why it takes no work. Null when it does. */
  get problem(): string | null {
    const { machine, server, queue } = this.problems;
    return machine ?? server ?? (queue === undefined ? 'It is connecting to the queue.' : queue);
  }

  /** Works until `stop` aborts. Throws if the server turns it down. */
  async run(stop: AbortSignal): Promise<void> {
    try {
      while (!stop.aborted) {
        await this.checkMachine();
        await this.greet(stop);
        await sleep(GREETING_GAP, undefined, { signal: stop }).catch(() => undefined);
      }
    } finally {
      await this.stopTaking();
    }
    // One that was turned down does not take its leave, so the Health page goes on saying why.
    await this.server.leave(this.id).catch(() => undefined);
  }

  private async checkMachine(): Promise<void> {
    const { settings, tools } = this.parts;
    try {
      await this.scratch.prepare(settings.current.minFreeSpaceMb);
      await tools.require();
      this.note('machine', null);
    } catch (error) {
      this.note('machine', messageOf(error));
    }
  }

  private async greet(stop: AbortSignal): Promise<void> {
    try {
      const { queue } = await this.server.greet(this.id, await this.greeting(), stop);
      this.note('server', null);
      // A server with a new database has a new queue.
      if (queue === this.taking?.queue) return;
      await this.stopTaking();
      this.startTaking(queue);
    } catch (error) {
      if (error instanceof Refusal) throw error;
      if (!stop.aborted) this.note('server', `${messageOf(error)} The worker keeps trying.`);
    }
  }

  private async greeting(): Promise<Greeting> {
    const { settings, tools } = this.parts;
    const [ytdlp, ffmpeg] = await Promise.all([tools.version('yt-dlp'), tools.version('ffmpeg')]);
    return {
      name: this.name,
      versions: { teasarr: version, ytdlp, ffmpeg },
      slots: settings.current.encodeConcurrency,
      activities: [...this.orders.activities],
      problem: this.problems.machine ?? this.problems.queue ?? null,
    };
  }

  private startTaking(queue: string): void {
    const { settings, log } = this.parts;
    const { server, orders, problems } = this;
    const stop = new AbortController();
    const worker = new BullMqWorker({
      ...{ url: settings.current.queueUrl, name: queue, workerName: this.name, logger: log },
      concurrency: settings.current.encodeConcurrency,
      isReady: () => !problems.machine && !problems.server,
      onFault: (fault) => this.note('queue', fault && `${fault} Check the worker’s QUEUE_URL.`),
      handlers: { fill: (order, context) => orders.fill(order as Order, context) },
      line: {
        claim: async (ticket) => server.claim(ticket, await this.greeting(), stop.signal),
        report: (ticket, word) => server.report(ticket, word),
      },
    });
    this.taking = { queue, stop, ended: worker.run(stop.signal) };
  }

  private async stopTaking(): Promise<void> {
    this.taking?.stop.abort();
    await this.taking?.ended;
  }

  /** Logs each change once. */
  private note(source: Source, problem: string | null): void {
    const { log } = this.parts;
    const wasReady = this.problem === null;
    if (problem && problem !== this.problems[source]) log.warn(problem);
    this.problems[source] = problem;
    if (!wasReady && this.problem === null) log.info('Ready for downloads');
  }
}
