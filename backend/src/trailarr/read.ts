import { createReadStream, createWriteStream, existsSync } from 'node:fs';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import Sqlite from 'better-sqlite3';
import { readEnvFile } from '../config/env-file.js';
import { messageOf, Problem } from '../problem.js';
import { ROWS, type Table, type Trailarr } from './rows.js';

const DATABASE = 'trailarr.db';

/** Reads from a copy, since even a reader of a WAL database writes beside it. */
export async function readTrailarr(given: string): Promise<Trailarr> {
  const folder = basename(given) === DATABASE ? dirname(given) : given;
  const original = join(folder, DATABASE);
  if (!existsSync(original)) {
    const message = `There is no ${DATABASE} in ${folder}. Give Trailarr’s data folder as Teasarr sees it.`;
    throw new Problem('invalid', message, { field: 'folder' });
  }
  const env = readEnvFile(join(folder, '.env'));
  const scratch = await mkdtemp(join(tmpdir(), 'teasarr-import-'));
  const copy = join(scratch, DATABASE);
  let sqlite: Sqlite.Database | undefined;
  try {
    for (const suffix of ['', '-wal'].filter((suffix) => existsSync(original + suffix))) {
      await pipeline(createReadStream(original + suffix), createWriteStream(copy + suffix));
    }
    sqlite = new Sqlite(copy);
    return { ...readTables(sqlite), env };
  } catch (cause) {
    const remedy = 'Stop Trailarr, check that the file can be read, and try again.';
    const message = `Cannot read ${original}: ${messageOf(cause)}. ${remedy}`;
    throw new Problem('invalid', message, { cause, field: 'folder' });
  } finally {
    sqlite?.close();
    await rm(scratch, { recursive: true, force: true });
  }
}

function readTables(sqlite: Sqlite.Database): Omit<Trailarr, 'env'> {
  const values = <Value>(query: string): Value[] => sqlite.prepare<[], Value>(query).pluck().all();
  if (values('pragma quick_check(1)')[0] !== 'ok') throw new Error('it is damaged');
  const tables = new Set(values<string>('select name from sqlite_schema'));
  const lacking = ['alembic_version', 'connection', 'media'].find((name) => !tables.has(name));
  if (lacking) throw new Error(`it has no table ${lacking}`);

  const rowsOf = (table: Table): unknown[] => {
    const rows = tables.has(table) ? sqlite.prepare(`select * from "${table}"`).all() : [];
    return rows.map((row) => ROWS[table].parse(row));
  };
  const count = (table: string): number =>
    tables.has(table) ? Number(values(`select count(*) from ${table}`)[0]) : 0;
  const typed = `select media_id || ' ' || new_value from event
    where event_type = 'YOUTUBE_ID_CHANGED' and source = 'USER' and source_detail = 'UserInput'`;
  const rows = (Object.keys(ROWS) as Table[]).map((table) => [table, rowsOf(table)]);
  return {
    ...(Object.fromEntries(rows) as Pick<Trailarr, Table>),
    revision: values<string>('select version_num from alembic_version')[0] ?? '',
    typedVideos: new Set(tables.has('event') ? values<string>(typed) : []),
    eventCount: count('event'),
    attemptCount: count('downloadattempt'),
  };
}
