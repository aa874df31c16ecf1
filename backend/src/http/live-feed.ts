import type { Events } from '../events.js';
import type { Catalogue } from '../library/catalogue.js';
import { jobToJson } from '../scheduler/http/index.js';
import type { Scheduler } from '../scheduler/index.js';
import type { LiveEvent } from './live-events.js';

interface Parts {
  events: Events;
  scheduler: Scheduler;
  catalogue: Catalogue;
}

const JOB_EVENTS = [
  ...['job:queued', 'job:started', 'job:progress', 'job:retrying'],
  ...['job:completed', 'job:failed', 'job:cancelled'],
] as const;

/** Turns what happens inside the server into the events that browsers get. */
export class LiveFeed {
  private readonly listeners = new Set<(json: string) => void>();

  constructor(private readonly parts: Parts) {
    const { events, scheduler } = parts;
    for (const name of JOB_EVENTS) {
      scheduler.on(name, (job) => this.send({ type: 'job', job: jobToJson(job) }));
    }
    scheduler.on('jobs:queued', ({ queue, count }) =>
      this.send({ type: 'jobs-queued', queue, count }),
    );

    events.on('media:changed', ({ ids }) => this.sendMedia(ids));
    events.on('download:changed', ({ mediaId }) => this.sendMedia([mediaId]));
    events.on('library:changed', () => this.send({ type: 'library' }));
    events.on('system:changed', () => this.send({ type: 'system' }));
    events.on(['connection:saved', 'connection:removed', 'connection:synced'], () =>
      this.send({ type: 'connections' }),
    );
  }

  get size(): number {
    return this.listeners.size;
  }

  subscribe(listener: (json: string) => void): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  private send(event: LiveEvent): void {
    if (this.size === 0) return;
    const json = JSON.stringify(event);
    for (const listener of this.listeners) listener(json);
  }

  private async sendMedia(ids: number[]): Promise<void> {
    if (this.size > 0)
      this.send({ type: 'media', items: await this.parts.catalogue.summaries(ids) });
  }
}
