import type { Events } from '../events.js';
import { followHistory } from '../history/follow.js';
import type { History } from '../history/history.js';
import type { Catalogue } from '../library/catalogue.js';
import type { LogEntry } from '../logs/entry.js';
import type { LogFiles } from '../logs/log-files.js';
import type { ProfileRepository } from '../profiles/repository.js';
import { toView } from '../profiles/view.js';
import { followScheduler } from '../scheduler/http/index.js';
import type { Scheduler } from '../scheduler/index.js';
import type { LiveEvent } from './live-events.js';

interface Parts {
  events: Events;
  scheduler: Scheduler;
  catalogue: Catalogue;
  history: History;
  profiles: ProfileRepository;
  logFiles: LogFiles;
}

/** Log lines go out in batches, so that a burst cannot crowd out the other events. */
const LOG_GAP = 250;
const LOG_BATCH = 100;

/** Beyond this, it costs a browser less to read again the few titles that it shows. */
const MAX_TITLES = 100;

/** Turns what happens inside the server into the events that browsers get. */
export class LiveFeed {
  private readonly listeners = new Set<(json: string) => void>();
  private lines: LogEntry[] = [];
  private unfollowHistory: (() => void) | undefined;

  constructor(private readonly parts: Parts) {
    const { events, scheduler, logFiles } = parts;
    followScheduler(scheduler, (event) => this.send(event));
    logFiles.follow((entry) => this.sendLine(entry));

    events.on('media:changed', ({ ids }) => this.sendMedia(ids));
    events.on('download:changed', ({ mediaId }) => this.sendMedia([mediaId]));
    events.on('library:changed', () => this.send({ type: 'library' }));
    events.on('view:changed', ({ id }) => this.send({ type: 'view', id }));
    events.on('recycle-bin:changed', (change) => this.send({ type: 'recycle-bin', ...change }));
    events.on('profile:changed', ({ id }) => this.sendProfile(id));
    events.on('workers:changed', () => this.send({ type: 'workers' }));
    events.on('system:changed', () => this.send({ type: 'system' }));
    events.on(['connection:saved', 'connection:removed', 'connection:synced'], () =>
      this.send({ type: 'connections' }),
    );
  }

  get size(): number {
    return this.listeners.size;
  }

  subscribe(listener: (json: string) => void): () => void {
    if (this.size === 0) {
      const { history } = this.parts;
      this.unfollowHistory = followHistory(history, (news) =>
        this.send({ type: 'history', ...news }),
      );
    }
    this.listeners.add(listener);
    return () => {
      this.listeners.delete(listener);
      if (this.size === 0) this.unfollowHistory?.();
    };
  }

  private send(event: LiveEvent): void {
    if (this.size === 0) return;
    const json = JSON.stringify(event);
    for (const listener of this.listeners) listener(json);
  }

  private sendLine(entry: LogEntry): void {
    if (this.size === 0 || this.lines.push(entry) > 1) return;
    setTimeout(() => {
      const entries = this.lines.slice(-LOG_BATCH);
      const skipped = this.lines.length - entries.length;
      this.lines = [];
      this.send({ type: 'log', entries, skipped });
    }, LOG_GAP).unref();
  }

  private async sendProfile(id: number): Promise<void> {
    if (this.size === 0) return;
    const found = (await this.parts.profiles.list()).find((profile) => profile.id === id);
    this.send(
      found ? { type: 'profile', profile: toView(found) } : { type: 'profile-removed', id },
    );
  }

  private async sendMedia(ids: number[]): Promise<void> {
    if (ids.length > MAX_TITLES) this.send({ type: 'library' });
    else if (this.size > 0)
      this.send({ type: 'media', items: await this.parts.catalogue.summaries(ids) });
  }
}
