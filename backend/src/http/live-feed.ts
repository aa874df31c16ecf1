import type { Events } from '../events.js';
import { followHistory } from '../history/follow.js';
import type { History } from '../history/history.js';
import type { Logger } from '../log.js';
import type { LogEntry } from '../logs/entry.js';
import type { LogFiles } from '../logs/log-files.js';
import { followScheduler } from '../scheduler/http/index.js';
import type { Scheduler } from '../scheduler/index.js';
import { followStoredTasks } from '../system/follow-tasks.js';
import { Turns } from '../turns.js';
import { liveEventSchema, type LiveEvent } from './live-events.js';
import { LiveNews, type NewsParts } from './live-news.js';

interface Parts extends NewsParts {
  events: Events;
  scheduler: Scheduler;
  history: History;
  logFiles: LogFiles;
  log: Logger;
}

/** Log lines and concerns go out in batches, so that a burst cannot crowd out the other events. */
const BATCH_GAP = 250;
const LOG_BATCH = 100;

/** Beyond this, it costs a browser less to read again the few titles that it shows. */
const MAX_TITLES = 100;

/** Turns what happens inside the server into the events that browsers get. */
export class LiveFeed {
  private readonly listeners = new Set<(json: string) => void>();
  private readonly turns = new Turns<keyof LiveNews>();
  private readonly news: LiveNews;
  private lines: LogEntry[] = [];
  private readonly titles = new Set<number>();
  /** Ends the watches that cost something, and so run only while somebody listens. */
  private unfollow: (() => void)[] = [];

  constructor(private readonly parts: Parts) {
    const { events, settings, scheduler, logFiles } = parts;
    this.news = new LiveNews(parts);
    followScheduler(scheduler, (event) => this.sendRecord(event));
    logFiles.follow((entry) => this.sendLine(entry));
    settings.onChange(() => void this.tell('settings', () => this.news.settings()));

    events.on('media:changed', ({ ids }) => this.sendTitles(ids));
    events.on('download:changed', ({ mediaId }) => this.sendTitles([mediaId]));
    events.on('library:changed', () => {
      this.send({ type: 'library' });
      return this.tell('connections', () => this.news.connections());
    });
    events.on(['connection:saved', 'connection:removed', 'connection:synced'], ({ id }) =>
      this.tell('connections', () => this.news.connections(id)),
    );
    events.on('recycle-bin:changed', (change) => this.send({ type: 'recycle-bin', ...change }));
    events.on('view:changed', ({ id }) => this.tell('view', () => this.news.view(id)));
    events.on('profile:changed', ({ id }) => this.tell('profile', () => this.news.profile(id)));
    events.on('channel:changed', ({ id }) => this.tell('channel', () => this.news.channel(id)));
    events.on('workers:changed', () => this.tell('workers', () => this.news.workers()));
    // Not awaited, as these may ask the tools for their versions. A sync notices a new tool.
    events.on(
      ['system:changed', 'connection:synced'],
      () => void this.tell('system', () => this.news.system()),
    );
    events.on('system:changed', () => void this.tell('health', () => this.news.health()));
  }

  get size(): number {
    return this.listeners.size;
  }

  subscribe(listener: (json: string) => void): () => void {
    if (this.size === 0) {
      this.unfollow = [
        followHistory(this.parts.history, (news) => this.send({ type: 'history', ...news })),
        followStoredTasks(this.parts.scheduler, (event) => this.sendRecord(event)),
      ];
    }
    this.listeners.add(listener);
    return () => {
      this.listeners.delete(listener);
      if (this.size === 0) for (const stop of this.unfollow) stop();
    };
  }

  private send(event: LiveEvent): void {
    if (this.size === 0) return;
    const json = JSON.stringify(event);
    for (const listener of this.listeners) listener(json);
  }

  /** As in a reply, the schema keeps a record's secrets and inner fields back. */
  private sendRecord(event: LiveEvent): void {
    if (this.size > 0) this.send(liveEventSchema.parse(event));
  }

  /** Readings of one subject take turns, so that the last to be sent is the newest. */
  private async tell(subject: keyof LiveNews, read: () => Promise<LiveEvent[]>): Promise<void> {
    try {
      await this.turns.take(subject, async () => {
        if (this.size > 0) for (const event of await read()) this.sendRecord(event);
      });
    } catch (err) {
      // With nobody left, the server may have stopped in the middle of the reading.
      if (this.size > 0) this.parts.log.error({ err }, 'A live event was not sent');
    }
  }

  private sendLine(entry: LogEntry): void {
    if (this.size === 0 || this.lines.push(entry) > 1) return;
    setTimeout(() => {
      const entries = this.lines.slice(-LOG_BATCH);
      const skipped = this.lines.length - entries.length;
      this.lines = [];
      this.send({ type: 'log', entries, skipped });
    }, BATCH_GAP).unref();
  }

  private async sendTitles(ids: number[]): Promise<void> {
    if (this.size === 0 || ids.length === 0) return;
    if (ids.length > MAX_TITLES) return this.send({ type: 'library' });
    if (this.titles.size === 0) {
      setTimeout(() => {
        const gathered = [...this.titles];
        this.titles.clear();
        void this.tell('concerns', () => this.news.concerns(gathered));
      }, BATCH_GAP).unref();
    }
    for (const id of ids) this.titles.add(id);
    await this.tell('titles', () => this.news.titles(ids));
  }
}
