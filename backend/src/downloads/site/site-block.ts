import type { StoredValue } from '../../db/state.js';
import type { Events } from '../../events.js';
import type { Logger } from '../../log.js';
import { WaitUntilError, type Scheduler } from '../../scheduler/index.js';
import { DAY, HOUR, MINUTE } from '../../time.js';
import { DOWNLOAD_QUEUE } from '../queue-name.js';
import type { SitePause } from '../schemas.js';
import type { BlockCause } from './ytdlp-errors.js';

export interface BlockRecord {
  until: number;
  reason: string;
  cause?: BlockCause;
  /** Blocks that each came within a day of the one before. An outage or a set-up fault is none. */
  strikes: number;
}

interface Parts {
  stored: StoredValue<BlockRecord>;
  scheduler: Scheduler;
  events: Events;
  log: Logger;
}

const MAX_STRIKES = 4;
/** Pauses that are not the site's doing, so do not grow and leave the pace alone. */
const FIXED_PAUSES: Partial<Record<BlockCause, number>> = { outage: 5 * MINUTE, 'set-up': HOUR };

/** Holds all downloads back while the site turns us away, across restarts too. */
export class SiteBlock {
  private record: BlockRecord = { until: 0, reason: '', strikes: 0 };
  private servedAt = -Infinity;
  /** Requests that have already caused a set-up pause. */
  private readonly suspects = new Set<string>();
  private timer: NodeJS.Timeout | undefined;

  constructor(private readonly parts: Parts) {}

  get pause(): SitePause | null {
    const { until, reason } = this.record;
    return until > Date.now() ? { until: new Date(until).toISOString(), reason } : null;
  }

  /** How much slower than usual to go, for a day after a block. */
  get slowdown(): number {
    return 1 + this.recentStrikes;
  }

  async restore(): Promise<void> {
    this.record = (await this.parts.stored.read()) ?? this.record;
    this.apply();
  }

  /** Starts the pause, and returns the error that puts the job back without blaming its title. */
  async begin(cause: BlockCause, reason: string): Promise<WaitUntilError> {
    if (!this.pause) {
      const fixed = FIXED_PAUSES[cause];
      const strikes = Math.min(MAX_STRIKES, this.recentStrikes + (fixed ? 0 : 1));
      // YouTube says that a rate limit lasts up to an hour.
      const length = fixed ?? HOUR * 2 ** (strikes - 1);
      await this.save({ until: Date.now() + length, reason, cause, strikes });
      this.parts.log.warn(`${reason} Downloads wait for ${length / MINUTE} minutes.`);
    }
    return this.putBack();
  }

  /** The site has just handed over a video, so the set-up works. */
  noteServed(): void {
    this.servedAt = Date.now();
  }

  /**
   * A video without streams looks like a broken set-up, and must not halt all others for ever.
   * Undefined if the fault is the video's own.
   */
  async suspectSetUp(request: string, reason: string): Promise<WaitUntilError | undefined> {
    if (Date.now() - this.servedAt < HOUR) return undefined;
    // The second time it steps aside, and the next videos show which it is.
    if (this.suspects.has(request))
      return new WaitUntilError(new Date(Date.now() + HOUR / 2), reason);
    this.suspects.add(request);
    return this.begin('set-up', reason);
  }

  /** Ends the pause: any, or only one whose `cause` may just have been mended. */
  async lift(cause?: BlockCause): Promise<void> {
    if (cause && cause !== this.record.cause) return;
    if (this.pause) await this.save({ ...this.record, until: Date.now() });
  }

  throwIfPaused(): void {
    if (this.pause) throw this.putBack();
  }

  stop(): void {
    clearTimeout(this.timer);
  }

  private get recentStrikes(): number {
    return Date.now() < this.record.until + DAY ? this.record.strikes : 0;
  }

  /** The paused queue is what holds the job, so that lifting the pause frees it too. */
  private putBack(): WaitUntilError {
    return new WaitUntilError(new Date(), this.record.reason);
  }

  private async save(record: BlockRecord): Promise<void> {
    this.record = record;
    this.apply();
    await this.parts.stored.write(record);
  }

  private apply(): void {
    const { scheduler, events } = this.parts;
    this.stop();
    if (this.pause) {
      scheduler.pauseQueue(DOWNLOAD_QUEUE);
      this.timer = setTimeout(() => this.apply(), this.record.until - Date.now()).unref();
    } else {
      scheduler.resumeQueue(DOWNLOAD_QUEUE);
    }
    void events.emit('system:changed');
  }
}
