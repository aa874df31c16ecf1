import { setImmediate } from 'node:timers/promises';
import type { Database } from '../db/tables.js';
import type { Events } from '../events.js';
import type { JobType, Scheduler } from '../scheduler/index.js';
import { settle } from './title-rows.js';

interface Parts {
  db: Database;
  events: Events;
  scheduler: Scheduler;
}

const TITLES_AT_ONCE = 100;

/**
 * Forgets what removed connections listed, in slices that let requests through. Each slice leaves
 * the library whole, and a connection's row goes last, so the work can go on after a crash.
 */
export class Removals {
  private readonly job: JobType<null>;

  constructor(private readonly parts: Parts) {
    this.job = parts.scheduler.define('finish-removals', (_, { signal }) => this.finish(signal));
    parts.events.on('connection:removed', () => this.finish());
  }

  /** Takes up what a crash or a full disk cut short. */
  async resume(): Promise<void> {
    if ((await this.unfinished()).length === 0) return;
    const label = 'Forget the titles of a removed connection';
    await this.job.enqueue(null, { key: this.job.name, label });
  }

  private async finish(signal?: AbortSignal): Promise<void> {
    for (const { id } of await this.unfinished()) {
      while (await this.forgetSome(id)) await setImmediate(undefined, { signal });
    }
    await this.parts.events.emit('library:changed');
  }

  private unfinished(): Promise<{ id: number }[]> {
    return this.parts.db.selectFrom('connections').select('id').where('removed', '=', 1).execute();
  }

  /** Returns whether there is more to do. A sync that is under way may still add to it. */
  private forgetSome(connectionId: number): Promise<boolean> {
    return this.parts.db.transaction().execute(async (db) => {
      const sources = db.selectFrom('sources').where('connectionId', '=', connectionId);
      const unlinked = await db
        .deleteFrom('sources')
        .where('connectionId', '=', connectionId)
        .where('externalId', 'in', sources.select('externalId').limit(TITLES_AT_ONCE))
        .returning('mediaId')
        .execute();
      const mediaIds = unlinked.map(({ mediaId }) => mediaId);
      await settle(db, mediaIds);
      if (unlinked.length === TITLES_AT_ONCE) return true;
      await db.deleteFrom('connections').where('id', '=', connectionId).execute();
      return false;
    });
  }
}
