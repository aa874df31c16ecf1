import type { StoredValue } from '../db/state.js';
import type { Events } from '../events.js';
import type { Scheduler } from '../scheduler/index.js';
import { DOWNLOAD_QUEUE } from './queue-name.js';

interface Parts {
  stored: StoredValue<boolean>;
  scheduler: Scheduler;
  events: Events;
}

/** A holder of its own, so that the end of a site pause does not end this one, nor the reverse. */
const HOLDER = 'user';

/** The user's "pause all", which lasts across restarts. Downloads that have begun may finish. */
export class QueuePause {
  private paused = false;

  constructor(private readonly parts: Parts) {}

  get isOn(): boolean {
    return this.paused;
  }

  async restore(): Promise<void> {
    this.apply((await this.parts.stored.read()) ?? false);
  }

  async set(paused: boolean): Promise<void> {
    await this.parts.stored.write(paused);
    this.apply(paused);
    await this.parts.events.emit('system:changed');
  }

  private apply(paused: boolean): void {
    this.paused = paused;
    if (paused) this.parts.scheduler.pauseQueue(DOWNLOAD_QUEUE, HOLDER);
    else this.parts.scheduler.resumeQueue(DOWNLOAD_QUEUE, HOLDER);
  }
}
