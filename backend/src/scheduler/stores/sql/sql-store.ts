import type { Kysely } from 'kysely';
import { InvalidOptionError, messageOf, StoreBusyError } from '../../errors.js';
import type { Store, StoreReader, StoreWriter } from '../store.js';
import type { Dialect } from './dialect.js';
import { migrate } from './migrations.js';
import { mysql } from './mysql.js';
import { postgres } from './postgres.js';
import { QueryCache } from './query-cache.js';
import { SqlRecords } from './records.js';
import { sqlite } from './sqlite.js';
import type { Database } from './tables.js';

const dialects = { sqlite, postgres, mysql };
export type DialectName = keyof typeof dialects;

export interface SqlStoreOptions<Schema> {
  /** May hold other tables, and stays yours to close. */
  db: Kysely<Schema>;
  /** 'mysql' serves MariaDB too. */
  dialect: DialectName;
}

/** Keeps tasks and jobs in `scheduler_*` tables, which it makes on first use. */
export class SqlStore<Schema = unknown> implements Store {
  private readonly db: Database;
  private readonly dialect: Dialect;
  private readonly queries = new QueryCache();
  private migrated: Promise<void> | undefined;

  constructor({ db, dialect }: SqlStoreOptions<Schema>) {
    if (!Object.hasOwn(dialects, dialect)) {
      const known = Object.keys(dialects).join(', ');
      throw new InvalidOptionError(`"${dialect}" is not a known SQL dialect. Use ${known}.`);
    }
    // The owner's plug-ins may rename columns or parse JSON.
    const plain = db.withoutPlugins() as unknown as Database;
    this.dialect = dialects[dialect];
    this.db = this.dialect.plugin ? plain.withPlugin(this.dialect.plugin) : plain;
  }

  read<Result>(work: (records: StoreReader) => Promise<Result>): Promise<Result> {
    return this.use(() =>
      this.dialect.reading(this.db, (db) => work(new SqlRecords(db, this.dialect, this.queries))),
    );
  }

  write<Result>(work: (records: StoreWriter) => Promise<Result>): Promise<Result> {
    return this.use(() =>
      this.db.transaction().execute(async (transaction) => {
        await this.dialect.lock(transaction);
        return work(new SqlRecords(transaction, this.dialect, this.queries));
      }),
    );
  }

  private async use<Result>(work: () => Promise<Result>): Promise<Result> {
    try {
      await (this.migrated ??= migrate(this.db, this.dialect).catch((error: unknown) => {
        this.migrated = undefined;
        throw error;
      }));
      return await work();
    } catch (cause) {
      if (!this.dialect.isBusy(cause)) throw cause;
      throw new StoreBusyError(`The scheduler's database is busy: ${messageOf(cause)}`, { cause });
    }
  }
}
