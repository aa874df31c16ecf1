import type { SqliteDatabase } from 'kysely';
import { dataDiskFull, isOutOfSpace } from '../files/storage-problem.js';

/** Any write can meet a full disk. It is named here once, for requests, jobs and the log alike. */
export function namingFullDisk(database: SqliteDatabase): SqliteDatabase {
  return {
    close: () => database.close(),
    prepare(text) {
      const statement = database.prepare(text);
      return {
        reader: statement.reader,
        all: (parameters) => named(() => statement.all(parameters)),
        run: (parameters) => named(() => statement.run(parameters)),
        iterate: (parameters) => named(() => statement.iterate(parameters)),
      };
    },
  };
}

function named<Result>(query: () => Result): Result {
  try {
    return query();
  } catch (error) {
    throw isOutOfSpace(error) ? dataDiskFull(error) : error;
  }
}
