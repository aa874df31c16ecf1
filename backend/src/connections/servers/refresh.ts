import pLimit from 'p-limit';
import { StoredValue } from '../../db/state.js';
import type { Database } from '../../db/tables.js';
import type { Events } from '../../events.js';
import type { SourceRepository } from '../../library/sources.js';
import type { Scheduler } from '../../scheduler/index.js';
import { adapterFor } from '../adapters.js';
import type { ConnectionRepository } from '../repository.js';

interface Parts {
  db: Database;
  events: Events;
  scheduler: Scheduler;
  connections: ConnectionRepository;
  sources: SourceRepository;
}

/** By title, a count of its changes, so that one made during a refresh is not lost. */
type Pending = Record<string, number>;

const BATCH_MILLISECONDS = 15_000;

/** Tells each media server of the titles whose files changed, a batch to a job. */
export class ServerRefresh {
  private readonly oneAtATime = pLimit(1);

  constructor(private readonly parts: Parts) {
    const job = parts.scheduler.define<{ connectionId: number }>(
      'refresh-server',
      ({ connectionId }, { signal }) => this.flush(connectionId, signal),
      { timeout: '30m', retries: 8, backoff: '30s' },
    );
    parts.events.on('files:changed', async ({ mediaId }) => {
      for (const connection of await parts.connections.list()) {
        if (!('libraries' in connection)) continue;
        await this.update(connection.id, (pending) => ({
          ...pending,
          [mediaId]: (pending[mediaId] ?? 0) + 1,
        }));
        const batch = Math.floor(Date.now() / BATCH_MILLISECONDS) + 1;
        // The job starts after its batch has closed, so its key never swallows a late change.
        await job.enqueue(
          { connectionId: connection.id },
          { key: `refresh-server:${connection.id}:${batch}`, delay: `${BATCH_MILLISECONDS}ms` },
        );
      }
    });
  }

  /** What fails stays pending, for a retry or the next batch. */
  async flush(connectionId: number, signal: AbortSignal): Promise<{ titles: number }> {
    const { connections, sources } = this.parts;
    const taken = (await this.stored(connectionId).read()) ?? {};
    const titles = [];
    for (const mediaId of Object.keys(taken)) {
      const links = await sources.of(Number(mediaId));
      const own = links.find((link) => link.connectionId === connectionId);
      if (links[0])
        titles.push({ folder: links[0].entry.folder, externalId: own?.entry.externalId });
    }
    const connection = await connections.find(connectionId);
    if (connection && titles.length > 0) await adapterFor(connection).refresh?.(titles, signal);
    await this.update(connectionId, (pending) =>
      Object.fromEntries(Object.entries(pending).filter(([id, count]) => taken[id] !== count)),
    );
    return { titles: titles.length };
  }

  private stored(connectionId: number): StoredValue<Pending> {
    return new StoredValue(this.parts.db, `server-refresh:${connectionId}`);
  }

  private update(connectionId: number, change: (pending: Pending) => Pending): Promise<void> {
    const stored = this.stored(connectionId);
    return this.oneAtATime(async () => stored.write(change((await stored.read()) ?? {})));
  }
}
