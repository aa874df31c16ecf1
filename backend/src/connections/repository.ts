import type { Database } from '../db/tables.js';
import { Problem } from '../problem.js';
import { isoOrNull } from '../time.js';
import type { ConnectionSettings } from './schemas.js';

export type Connection = ConnectionSettings & {
  id: number;
  lastSyncAt: string | null;
  lastError: string | null;
  warnings: string[];
};

export class ConnectionRepository {
  constructor(private readonly db: Database) {}

  async list(id?: number): Promise<Connection[]> {
    const rows = await this.db
      .selectFrom('connections')
      .selectAll()
      .where('removed', '=', 0)
      .$if(id !== undefined, (query) => query.where('id', '=', id ?? 0))
      .orderBy('id')
      .execute();
    return rows.map((row) => ({
      ...(JSON.parse(row.settings) as ConnectionSettings),
      id: row.id,
      lastSyncAt: isoOrNull(row.lastSyncAt),
      lastError: row.lastError,
      warnings: JSON.parse(row.warnings) as string[],
    }));
  }

  async find(id: number): Promise<Connection | undefined> {
    return (await this.list(id))[0];
  }

  async get(id: number): Promise<Connection> {
    const connection = await this.find(id);
    if (!connection) throw new Problem('not-found', `There is no connection ${id}.`);
    return connection;
  }

  /** It takes longer the more titles there are, so it is not read with the connection. */
  async mediaCount(id: number): Promise<number> {
    const { count } = await this.db
      .selectFrom('sources')
      .select((sources) => sources.fn.countAll<number>().as('count'))
      .where('connectionId', '=', id)
      .executeTakeFirstOrThrow();
    return count;
  }

  async add(settings: ConnectionSettings): Promise<number> {
    const { id } = await this.db
      .insertInto('connections')
      .values({ settings: JSON.stringify(settings) })
      .returning('id')
      .executeTakeFirstOrThrow();
    return id;
  }

  async change(id: number, settings: ConnectionSettings): Promise<void> {
    await this.row(id)
      .set({ settings: JSON.stringify(settings) })
      .execute();
  }

  /** Only hides it: `library/removals.ts` deletes it, a part at a time. */
  async markRemoved(id: number): Promise<void> {
    await this.row(id).set({ removed: 1 }).execute();
  }

  async recordSync(id: number, warnings: string[]): Promise<void> {
    await this.row(id)
      .set({ lastSyncAt: Date.now(), lastError: null, warnings: JSON.stringify(warnings) })
      .execute();
  }

  async recordFailure(id: number, lastError: string): Promise<void> {
    await this.row(id).set({ lastError }).execute();
  }

  private row(id: number) {
    return this.db.updateTable('connections').where('id', '=', id);
  }
}
