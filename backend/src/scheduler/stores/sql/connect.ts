import { mkdir } from 'node:fs/promises';
import { dirname } from 'node:path';
import { Kysely, MysqlDialect, PostgresDialect, SqliteDialect } from 'kysely';
import type { Dialect, MysqlPool } from 'kysely';
import { codeOf, InvalidOptionError } from '../../errors.js';
import { SqlStore, type DialectName } from './sql-store.js';
import { reusingStatements, SQLITE_PRAGMAS } from './sqlite-connection.js';

const PATIENCE = 10_000;
const ignore = (): void => undefined;

const DRIVERS: Record<DialectName, (target: string) => Promise<Dialect>> = {
  async sqlite(path) {
    const { default: Sqlite } = await import('better-sqlite3');
    await mkdir(dirname(path), { recursive: true });
    const database = new Sqlite(path);
    try {
      database.exec(SQLITE_PRAGMAS);
    } catch (error) {
      // Of two processes that make the file together, one is refused without a wait.
      if (codeOf(error) !== 'SQLITE_BUSY') {
        database.close();
        throw error;
      }
    }
    return new SqliteDialect({ database: reusingStatements(database) });
  },

  async postgres(connectionString) {
    const { default: pg } = await import('pg').catch(explainAbsence('pg'));
    const pool = new pg.Pool({
      connectionString,
      connectionTimeoutMillis: PATIENCE,
      // A frozen process must not hold the write lock for ever.
      idle_in_transaction_session_timeout: 3 * PATIENCE,
    });
    // A dropped connection is replaced on next use, but its error, if unheard, ends the process.
    pool.on('error', ignore).on('connect', (client) => client.on('error', ignore));
    return new PostgresDialect({ pool });
  },

  async mysql(uri) {
    const { default: mysql } = await import('mysql2').catch(explainAbsence('mysql2'));
    const pool = mysql.createPool({ uri, connectTimeout: PATIENCE });
    return new MysqlDialect({ pool: pool as unknown as MysqlPool });
  },
};

/** An SQL store on connections of its own, which it closes. `target` is a path or a URL. */
export async function connect(
  dialect: DialectName,
  target: string,
): Promise<SqlStore & { close(): Promise<void> }> {
  const db = new Kysely({ dialect: await DRIVERS[dialect](target) });
  return Object.assign(new SqlStore({ db, dialect }), { close: () => db.destroy() });
}

function explainAbsence(driver: string): (error: unknown) => never {
  return (error) => {
    if (codeOf(error) !== 'ERR_MODULE_NOT_FOUND') throw error;
    throw new InvalidOptionError(
      `This store needs the package "${driver}". Run: npm install ${driver}`,
    );
  };
}
