import type Sqlite from 'better-sqlite3';
import type { SqliteDatabase, SqliteStatement } from 'kysely';

const MAX_STATEMENTS = 300;

/** Write-ahead logging: a commit survives a crash of the process without waiting for the disk. */
export const SQLITE_PRAGMAS = `
  pragma synchronous = normal;
  pragma wal_autocheckpoint = 4000;
  pragma journal_mode = wal;
`;

/** A connection for Kysely, which would prepare every query anew: that costs more than most do. */
export function reusingStatements(sqlite: Sqlite.Database): SqliteDatabase {
  const statements = new Map<string, SqliteStatement>();
  return {
    close: () => sqlite.close(),
    prepare(text) {
      // A full disk ends the transaction itself, and a rollback's own failure would hide that.
      if (text === 'rollback' && !sqlite.inTransaction) return sqlite.prepare('select 1');
      let statement = statements.get(text);
      if (statement) return statement;
      if (statements.size >= MAX_STATEMENTS) statements.clear();
      statement = withQuickRows(sqlite.prepare(text));
      statements.set(text, statement);
      return statement;
    },
  };
}

/** The driver names each field of each row through V8's C++ API, at several times this cost. */
function withQuickRows(statement: Sqlite.Statement): SqliteStatement {
  if (!statement.reader) return statement;
  statement.raw();
  let names: string[] = [];
  let blank: Record<string, unknown> = {};

  function toRow(raw: unknown): unknown {
    const values = raw as unknown[];
    // A migration can add to the columns that `select *` gives.
    if (values.length !== names.length) {
      names = statement.columns().map(({ name }) => name);
      blank = Object.fromEntries(names.map((name) => [name, null]));
    }
    const row = { ...blank };
    names.forEach((name, index) => {
      if (values[index] !== null) row[name] = values[index];
    });
    return row;
  }
  const all = (parameters: readonly unknown[]): unknown[] => statement.all(parameters).map(toRow);
  return {
    reader: true,
    all,
    run: (parameters) => statement.run(parameters),
    iterate: (parameters) => all(parameters).values(),
  };
}
