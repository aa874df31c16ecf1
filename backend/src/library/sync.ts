import pMap from 'p-map';
import { adapterFor } from '../connections/adapters.js';
import type { Connection, ConnectionRepository } from '../connections/repository.js';
import { inBatches } from '../db/batches.js';
import type { Events } from '../events.js';
import { isWithin } from '../files/paths.js';
import type { Logger } from '../log.js';
import { messageOf, Problem } from '../problem.js';
import { isMounted } from './disk.js';
import { compareListing, type Difference } from './listing.js';
import type { Scanner } from './scan.js';
import type { SourceRepository } from './sources.js';

export type SyncResult = { listed: number; changed: number; removed: number };

interface Parts {
  connections: ConnectionRepository;
  sources: SourceRepository;
  scanner: Scanner;
  events: Events;
  log: Logger;
}

const MAX_WARNINGS = 10;

/** Brings the library in line with what connections list. It changes records, never files. */
export class Sync {
  private readonly turns = new Map<number, Promise<unknown>>();

  constructor(private readonly parts: Parts) {}

  /** Syncs every connection, even if some fail, and then reports those. */
  async all(signal: AbortSignal): Promise<SyncResult> {
    const total = { listed: 0, changed: 0, removed: 0 };
    const failures: string[] = [];
    const syncOne = async ({ id, name }: Connection): Promise<void> => {
      try {
        const result = await this.one(id, signal);
        for (const key of ['listed', 'changed', 'removed'] as const) total[key] += result[key];
      } catch (error) {
        failures.push(`${name}: ${messageOf(error)}`);
      }
    };
    await pMap(await this.parts.connections.list(), syncOne, { concurrency: 3 });
    signal.throwIfAborted();
    if (failures.length > 0) throw new Problem('unavailable', failures.join(' '));
    return total;
  }

  /** Syncs of one connection take turns. */
  one(id: number, signal: AbortSignal): Promise<SyncResult> {
    return this.inTurn(id, () => this.run(id, signal));
  }

  /** Reads one title again. It waits its turn, or a list read earlier could undo it. */
  title(id: number, externalId: string, signal: AbortSignal): Promise<SyncResult> {
    return this.inTurn(id, async () => {
      const connection = await this.parts.connections.get(id);
      const adapter = adapterFor(connection);
      if (!adapter.one) return this.run(id, signal);
      // No fingerprint matches, so that its folder is scanned even if its record is unchanged.
      const stored = new Map([[externalId, '']]);
      const difference = await compareListing(adapter.one(externalId, signal), stored);
      return this.apply(connection, adapter.rank, difference, signal);
    });
  }

  private inTurn(id: number, run: () => Promise<SyncResult>): Promise<SyncResult> {
    const turn = (this.turns.get(id) ?? Promise.resolve()).then(run, run);
    this.turns.set(id, turn);
    return turn;
  }

  private async run(id: number, signal: AbortSignal): Promise<SyncResult> {
    const { connections, sources, events, log } = this.parts;
    const nothing = { listed: 0, changed: 0, removed: 0 };
    const connection = await connections.find(id);
    if (!connection) return nothing;

    try {
      const adapter = adapterFor(connection);
      const difference = await compareListing(adapter.list(signal), await sources.fingerprints(id));
      if (difference.listed === 0 && connection.mediaCount > 0) throw emptyList(connection);
      const result = await this.apply(connection, adapter.rank, difference, signal);
      await connections.recordSync(id, await warningsFor(difference));
      log.info(result, `Synced ${connection.name}`);
      return result;
    } catch (error) {
      if (signal.aborted) throw error;
      // The connection was removed while it was being read.
      if (!(await connections.find(id))) return nothing;
      await connections.recordFailure(id, messageOf(error));
      throw error;
    } finally {
      await events.emit('connection:synced', { id });
    }
  }

  private async apply(
    { id: connectionId, monitorNew }: Connection,
    rank: number,
    { listed, changed, unlisted, unknownFolders }: Difference,
    signal: AbortSignal,
  ): Promise<SyncResult> {
    const { sources, scanner, events } = this.parts;

    // Unlinking comes first, so that a title that another connection has moved can be linked again.
    const bereft: number[] = [];
    const vacant = new Map<string, number>();
    await inBatches(unlisted, async (ids) => {
      const gone = (await sources.foldersOf(connectionId, ids))
        .filter(({ folder }) => !unknownFolders.some((unknown) => isWithin(unknown, folder)))
        .map(({ externalId }) => externalId);
      const unlinked = await sources.unlink(connectionId, gone);
      const orphans = await sources.withoutSources(unlinked.map(({ mediaId }) => mediaId));
      for (const { mediaId, identity } of unlinked) {
        bereft.push(mediaId);
        if (orphans.includes(mediaId)) vacant.set(identity, mediaId);
      }
    });
    const saved: number[] = [];
    await inBatches(changed, async (batch) => {
      saved.push(...(await sources.save({ connectionId, rank, monitorNew, vacant }, batch)));
    });
    await inBatches(bereft, async (ids) => {
      await events.emit('media:leaving', { ids: await sources.withoutSources(ids) });
      await sources.settle(ids);
    });

    const touched = [...saved, ...bereft];
    if (touched.length > 0) {
      await sources.removeOrphans();
      await events.emit('library:changed');
      await scanner.titles(touched, signal);
    }
    return { listed, changed: changed.length, removed: bereft.length };
  }
}

function emptyList({ mediaCount }: Connection): Problem {
  return new Problem(
    'unavailable',
    `It lists no titles, where it had ${mediaCount}, so nothing was changed. ` +
      'If it really is empty now, remove the connection.',
  );
}

async function warningsFor({ roots, sharedFolders, warnings }: Difference): Promise<string[]> {
  const all: string[] = [];
  for (const root of roots) {
    if (await isMounted(root)) continue;
    all.push(`${root} is missing or empty. Check the mount and the path mappings.`);
  }
  for (const folder of sharedFolders) {
    all.push(
      `Several films share ${folder}. Jellyfin may ignore their trailers: ` +
        'it shows them only for a film in a folder of its own.',
    );
  }
  const listed = all.concat(warnings);
  const more = listed.length - MAX_WARNINGS;
  return more > 0 ? [...listed.slice(0, MAX_WARNINGS), `And ${more} more.`] : listed;
}
