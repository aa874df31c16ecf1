import pMap from 'p-map';
import { adapterFor } from '../connections/adapters.js';
import type { Connection, ConnectionRepository } from '../connections/repository.js';
import { withCheckpoints } from '../db/aside.js';
import { eachBatch, inBatches } from '../db/batches.js';
import type { Events } from '../events.js';
import { isWithin } from '../files/paths.js';
import type { Logger } from '../log.js';
import { messageOf, Problem } from '../problem.js';
import { Turns } from '../turns.js';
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
  databaseFile: string;
}

/** With the ids of the titles that got a new or changed source, and of those that lost one. */
type Written = { listed: number; saved: number[]; bereft: number[] };

const MAX_WARNINGS = 10;
/** So many titles are worth a thread that writes them out. */
const LARGE_CHANGE = 1000;

/** Brings the library in line with what connections list. It changes records, never files. */
export class Sync {
  private readonly syncs = new Turns<number>();
  private readonly writes = new Turns<number>();
  /** For each connection, the titles read singly while its list is on the way, and so may be stale. */
  private readonly overtaken = new Map<number, Set<string>>();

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
    return this.syncs.take(id, () => this.run(id, signal));
  }

  /** Reads one title again, without waiting for a list that may take minutes to come. */
  async title(id: number, externalId: string, signal: AbortSignal): Promise<SyncResult> {
    const connection = await this.parts.connections.get(id);
    const adapter = adapterFor(connection);
    const items = adapter.one?.(externalId, signal);
    if (!items) return this.one(id, signal);
    const written = await this.writes.take(id, async () => {
      // No fingerprint matches, so that its folder is scanned even if its record is unchanged.
      const difference = await compareListing(items, new Map([[externalId, '']]));
      this.overtaken.get(id)?.add(externalId);
      return this.write(connection, adapter.rank, difference);
    });
    return this.announce(written, signal);
  }

  private async run(id: number, signal: AbortSignal): Promise<SyncResult> {
    const { connections, sources, events, log, databaseFile } = this.parts;
    const nothing = { listed: 0, changed: 0, removed: 0 };
    const connection = await connections.find(id);
    if (!connection) return nothing;

    try {
      const adapter = adapterFor(connection);
      const overtaken = new Set<string>();
      this.overtaken.set(id, overtaken);
      const stored = await sources.fingerprints(id);
      const items = adapter.list(signal, (externalId, now) => stored.get(externalId) === now);
      const difference = await compareListing(items, stored);
      if (difference.listed === 0 && stored.size > 0) throw emptyList(stored.size);
      const apply = async (): Promise<SyncResult> => {
        const write = () => this.write(connection, adapter.rank, difference, overtaken);
        return this.announce(await this.writes.take(id, write), signal);
      };
      const isLarge = difference.changed.length + difference.unlisted.length >= LARGE_CHANGE;
      const result = await (isLarge ? withCheckpoints(databaseFile, apply) : apply());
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
      this.overtaken.delete(id);
      await events.emit('connection:synced', { id });
    }
  }

  private async write(
    { id: connectionId, monitorNew }: Connection,
    rank: number,
    { listed, changed, unlisted, unknownFolders }: Difference,
    except = new Set<string>(),
  ): Promise<Written> {
    const { sources, events } = this.parts;

    // Unlinking comes first, so that a title that another connection has moved can be linked again.
    const bereft: number[] = [];
    const vacant = new Map<string, number>();
    await inBatches(unlisted, async (ids) => {
      const gone = (await sources.foldersOf(connectionId, ids))
        .filter(({ folder }) => !unknownFolders.some((unknown) => isWithin(unknown, folder)))
        .map(({ externalId }) => externalId)
        .filter((externalId) => !except.has(externalId));
      const unlinked = await sources.unlink(connectionId, gone);
      const orphans = await sources.withoutSources(unlinked.map(({ mediaId }) => mediaId));
      for (const { mediaId, identity } of unlinked) {
        bereft.push(mediaId);
        if (orphans.includes(mediaId)) vacant.set(identity, mediaId);
      }
    });
    const saved: number[] = [];
    await eachBatch(changed.batches(), async (all) => {
      const batch = all.filter(({ externalId }) => !except.has(externalId));
      if (batch.length === 0) return;
      saved.push(...(await sources.save({ connectionId, rank, monitorNew, vacant }, batch)));
    });
    await inBatches(bereft, async (ids) => {
      await events.emit('media:leaving', { ids: await sources.withoutSources(ids) });
      await sources.settle(ids);
    });
    // A sync that was cut off may have left titles that it had unlinked.
    if (saved.length + bereft.length > 0) await sources.removeOrphans();
    return { listed, saved, bereft };
  }

  private async announce({ listed, saved, bereft }: Written, signal: AbortSignal) {
    const touched = [...saved, ...bereft];
    if (touched.length > 0) {
      await this.parts.events.emit('library:changed');
      await this.parts.scanner.titles(touched, signal);
    }
    return { listed, changed: saved.length, removed: bereft.length };
  }
}

function emptyList(had: number): Problem {
  return new Problem(
    'unavailable',
    `It lists no titles, where it had ${had}, so nothing was changed. ` +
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
