import pLimit from 'p-limit';
import { StoredValue } from '../db/state.js';
import type { Database } from '../db/tables.js';
import type { SiteBlock } from '../downloads/site/site-block.js';
import type { SitePause } from '../downloads/schemas.js';
import type { Events } from '../events.js';
import type { Logger } from '../log.js';
import { Problem } from '../problem.js';
import {
  DoNotRetryError,
  WaitUntilError,
  type JobType,
  type Scheduler,
} from '../scheduler/index.js';
import { DAY, HOUR } from '../time.js';
import { ChannelRepository, type Channel } from './repository.js';
import type { ChannelSettings, Notice, NoticeEvent } from './schemas.js';
import { send } from './send.js';

interface Parts {
  db: Database;
  scheduler: Scheduler;
  events: Events;
  siteBlock: SiteBlock;
  log: Logger;
}

const QUEUE = 'notifications';

/** Stores each notice first, then has one job a channel deliver all that has gathered. */
export class Notifier {
  readonly channels: ChannelRepository;
  private readonly job: JobType<{ channelId: number }>;
  private readonly oneAtATime = pLimit(1);

  constructor(private readonly parts: Parts) {
    const { db, scheduler, events, log } = parts;
    const report = (err: unknown): void => log.error({ err }, 'A notification was not queued');
    this.channels = new ChannelRepository(db, events);
    this.job = scheduler.define<{ channelId: number }>(
      'notify',
      ({ channelId }, { signal }) => this.deliver(channelId, signal),
      { queue: QUEUE, retries: 6, backoff: '30s' },
    );
    // A notice that came during a delivery found the job's key taken.
    scheduler.on('job:completed', ({ queue }) => {
      if (queue === QUEUE) this.resume().catch(report);
    });

    events.on('download:ended', async ({ outcome, label, ...facts }) => {
      if (outcome === 'no-match') return;
      await this.tell({ event: outcome, subject: label, ...facts }).catch(report);
    });
    events.on('system:changed', () => this.oneAtATime(() => this.tellOfPause()).catch(report));
  }

  async tell(notice: Omit<Notice, 'at'> & { event: NoticeEvent }): Promise<void> {
    for (const channel of await this.channels.list()) {
      if (!channel.events.includes(notice.event)) continue;
      await this.channels.hold(channel.id, { ...notice, at: new Date().toISOString() });
      await this.queue(channel);
    }
  }

  /** Gives a job to every channel that has notices waiting. */
  async resume(): Promise<void> {
    for (const channel of await this.channels.list()) {
      if ((await this.channels.waiting(channel.id)).notices.length > 0) await this.queue(channel);
    }
  }

  async test(settings: ChannelSettings): Promise<void> {
    const at = new Date().toISOString();
    const failure = await send(settings, [
      { event: 'test', subject: settings.name, message: 'This channel works.', at },
    ]);
    if (failure) throw new Problem('invalid', failure.message, { code: 'not-delivered' });
  }

  private async queue({ id, name, batchSeconds }: Channel): Promise<void> {
    const options = {
      key: `notify:${id}`,
      label: `Notify ${name}`,
      delay: `${batchSeconds}s`,
    } as const;
    await this.job.enqueue({ channelId: id }, options);
  }

  private async deliver(id: number, signal: AbortSignal): Promise<void> {
    const channel = await this.channels.find(id);
    const { notices, lastId } = await this.channels.waiting(id);
    if (!channel || notices.length === 0) return;

    const failure = await send(channel, notices, signal);
    await this.channels.recordDelivery(id, failure?.message ?? null);
    if (!failure?.passing) await this.channels.release(id, lastId);
    if (!failure) return;

    const { message, passing, retryAfterSeconds } = failure;
    if (!passing) throw new DoNotRetryError(message);
    if (retryAfterSeconds === undefined) throw new Problem('unavailable', message);
    const wait = Math.min(DAY, Math.max(1000, Math.ceil(retryAfterSeconds * 1000)));
    throw new WaitUntilError(new Date(Date.now() + wait), message);
  }

  /** A pause that follows straight on from one for the same reason, as in an outage, is no news. */
  private async tellOfPause(): Promise<void> {
    const { pause } = this.parts.siteBlock;
    if (!pause) return;
    const told = new StoredValue<SitePause>(this.parts.db, 'told-pause');
    const last = await told.read();
    await told.write(pause);
    if (last?.reason === pause.reason && Date.now() < Date.parse(last.until) + HOUR) return;
    const minutes = Math.ceil((Date.parse(pause.until) - Date.now()) / 60_000);
    await this.tell({
      event: 'site-blocked',
      subject: `For ${minutes} minutes`,
      message: pause.reason,
    });
  }
}
