import { randomUUID } from 'node:crypto';
import { version } from '../../config/installation.js';
import { StoredValue } from '../../db/state.js';
import type { Database } from '../../db/tables.js';
import { DOWNLOAD_QUEUE } from '../../downloads/queue-name.js';
import type { Events } from '../../events.js';
import { Problem } from '../../problem.js';
import { BullMqExecutor } from '../../scheduler/executors/bullmq/executor.js';
import type { Assignment, Line } from '../../scheduler/executors/bullmq/line.js';
import type { Scheduler } from '../../scheduler/index.js';
import { NO_WORKER, WORKER_RECORD_GAP, workerRecord } from '../../system/checks/workers.js';
import type { Greeting, Welcome, WorkersView, WorkerView } from '../schemas.js';
import { RemoteConverter, type RemoteParts } from './remote-converter.js';
import { Roster } from './roster.js';
import { Uploads } from './uploads.js';

interface Parts extends RemoteParts {
  db: Database;
  events: Events;
  scheduler: Scheduler;
  /** The most downloads that may be under way, however many workers come. */
  mostDownloads: number;
}

const HOLDER = 'workers';
const QUEUE_REMEDY = 'Downloads wait until it is back. Check QUEUE_URL.';

/** The server's side of working on more machines. */
export class Workers {
  readonly converter: RemoteConverter;
  readonly uploads: Uploads;
  private readonly executor: BullMqExecutor;
  private readonly roster: Roster;
  private readonly queue: WorkersView['queue'];
  private timer: NodeJS.Timeout | undefined;
  /** What was last shown, stored and warned of, so that only changes are passed on. */
  private readonly told = { shown: '', stored: '', storedAt: 0, states: '' };

  static async create(parts: Parts): Promise<Workers> {
    // A name of its own lets several servers share one Redis or database.
    const stored = new StoredValue<string>(parts.db, 'worker-queue');
    const name = (await stored.read()) ?? `teasarr-${randomUUID().slice(0, 8)}`;
    await stored.write(name);
    return new Workers(parts, name, (await workerRecord(parts.db).read())?.items);
  }

  private constructor(
    private readonly parts: Parts,
    private readonly queueName: string,
    earlier: WorkerView[] | undefined,
  ) {
    const { queueUrl: url, workerTimeoutSeconds } = parts.settings.current;
    const silence = workerTimeoutSeconds * 1000;
    const onFault = (fault: string | null): void => {
      if (fault) parts.log.warn(`${fault} ${QUEUE_REMEDY}`);
      else parts.log.info('The queue is connected');
      void this.review();
    };
    this.queue = /^redis/i.test(url) ? 'redis' : 'postgres';
    this.executor = new BullMqExecutor({ url, name: queueName, silence, onFault });
    this.roster = new Roster(silence, earlier);
    this.uploads = new Uploads(parts.settings);
    this.converter = new RemoteConverter({
      ...parts,
      executor: this.executor,
      uploads: this.uploads,
    });
  }

  get line(): Line {
    return this.executor;
  }

  get view(): WorkersView {
    const { fault } = this.executor;
    const queueProblem = fault ? `${fault} ${QUEUE_REMEDY}` : null;
    return { queue: this.queue, queueProblem, items: this.roster.all };
  }

  /** Why no download starts, if none can. */
  get hold(): string | null {
    return this.view.queueProblem ?? (this.roster.slots === 0 ? NO_WORKER : null);
  }

  /** One more than the workers can take, so that the next video is picked meanwhile. */
  get concurrency(): number {
    return Math.min(this.roster.slots + 1, this.parts.mostDownloads);
  }

  async start(): Promise<void> {
    this.executor.open();
    this.timer = setInterval(() => void this.review(), 1000);
    await this.review();
  }

  async stop(): Promise<void> {
    clearInterval(this.timer);
    this.timer = undefined;
    await this.executor.close();
    await this.store(null);
  }

  async greet(id: string, greeting: Greeting): Promise<Welcome> {
    const mismatch = mismatchOf(greeting);
    const isNew = !this.roster.all.some((each) => each.id === id && each.state === 'present');
    if (isNew && !mismatch) this.parts.log.info(`The worker ${greeting.name} is here`);
    this.roster.note(id, { ...greeting, problem: mismatch?.message ?? greeting.problem });
    await this.review();
    if (mismatch) throw mismatch;
    return { queue: this.queueName };
  }

  async dismiss(id: string): Promise<void> {
    this.roster.markAbsent(id, 'stopped');
    await this.review();
  }

  claim(ticket: string, by: Pick<Greeting, 'name' | 'versions'>): Promise<Assignment | undefined> {
    const mismatch = mismatchOf(by);
    if (mismatch) throw mismatch;
    return this.executor.claim(ticket, by.name);
  }

  /** Fits the number of downloads to the workers, and tells of whatever has changed. */
  private async review(): Promise<void> {
    if (!this.timer) return;
    const { scheduler, events } = this.parts;
    this.roster.review();
    const { view, hold, told } = this;
    const digest = (pick: (worker: WorkerView) => unknown): string =>
      JSON.stringify([hold, view.items.map((each) => [each.id, each.state, pick(each)])]);
    const before = { ...told };
    told.states = digest(({ problem, slots }) => [problem, slots]);
    told.stored = told.states + digest(({ activities }) => activities.map(({ title }) => title));
    told.shown = told.states + digest(({ activities, versions }) => [activities, versions]);

    if (told.states !== before.states) {
      scheduler.setQueueConcurrency(DOWNLOAD_QUEUE, this.concurrency);
      if (hold) scheduler.pauseQueue(DOWNLOAD_QUEUE, HOLDER);
      else scheduler.resumeQueue(DOWNLOAD_QUEUE, HOLDER);
    }
    if (told.stored !== before.stored || Date.now() - told.storedAt > WORKER_RECORD_GAP)
      await this.store((told.storedAt = Date.now()));
    if (told.states !== before.states) await events.emit('system:changed');
    if (told.shown !== before.shown) await events.emit('workers:changed');
  }

  private async store(at: number | null): Promise<void> {
    // A full disk must not stop the workers for the sake of a note.
    await workerRecord(this.parts.db)
      .write({ ...this.view, at })
      .catch(() => undefined);
  }
}

function mismatchOf({ versions }: Pick<Greeting, 'versions'>): Problem | undefined {
  if (versions.teasarr === version) return undefined;
  const message = `The worker is Teasarr ${versions.teasarr} and the server is ${version}. Run the same version on both.`;
  return new Problem('conflict', message, { code: 'other-version' });
}
