import { existsSync } from 'node:fs';
import Sqlite from 'better-sqlite3';
import { Kysely, SqliteDialect } from 'kysely';
import { pino } from 'pino';
import { databaseIn } from '../db/file.js';
import { up } from '../db/migrations/001-initial.js';
import { StoredValue } from '../db/state.js';
import type { Database, Tables } from '../db/tables.js';
import { Converter } from '../downloads/convert/converter.js';
import { Cookies } from '../downloads/site/cookies.js';
import { SiteBlock } from '../downloads/site/site-block.js';
import { Events } from '../events.js';
import { messageOf } from '../problem.js';
import { Scheduler } from '../scheduler/index.js';
import { verdicts, type Check } from '../system/checks/check.js';
import { runChecks } from '../system/checks/run-checks.js';
import { Tools } from '../system/tools.js';
import { printable } from './printable.js';
import { loadSettings } from './process.js';

/** Runs the Health page's checks. It only reads the database, so a server may be running. */
export async function doctor({ json }: { json?: boolean }): Promise<void> {
  const settings = loadSettings();
  const { db, check } = await readDatabase(databaseIn(settings.dataFolder));
  const base = {
    db,
    settings,
    tools: new Tools(settings),
    events: new Events(),
    log: pino({ enabled: false }),
  };
  const siteBlock = new SiteBlock({
    ...base,
    scheduler: new Scheduler(),
    stored: new StoredValue(db, 'site-block'),
  });
  const cookies = new Cookies({ ...base, siteBlock, stale: new StoredValue(db, 'stale-cookies') });

  const found = await runChecks({ ...base, cookies, converter: new Converter(base) }).finally(() =>
    db.destroy(),
  );
  const checks = [check, ...found];
  const healthy = checks.every(({ state }) => state !== 'fault');
  console.log(
    json ? JSON.stringify({ healthy, checks }, null, 2) : checks.map(describe).join('\n'),
  );
  if (!healthy) process.exitCode = 1;
}

function describe({ state, name, message, remedy }: Check): string {
  const lines = [
    `${state.padEnd(8)} ${name}: ${message}`,
    ...(remedy ? [`         ${remedy}`] : []),
  ];
  return lines.map(printable).join('\n');
}

/** Where there is none to read, an empty one in memory lets the other checks run. */
async function readDatabase(file: string): Promise<{ db: Database; check: Check }> {
  const { ok, warning, fault } = verdicts('database', 'Database');
  const wrap = (database: Sqlite.Database): Database =>
    new Kysely<Tables>({ dialect: new SqliteDialect({ database }) });
  let check = warning(`There is none at ${file}.`, 'Start Teasarr once, or correct APP_DATA_DIR.');
  let sqlite: Sqlite.Database | undefined;
  try {
    if (existsSync(file)) {
      sqlite = new Sqlite(file, { readonly: true, fileMustExist: true });
      const verdict = sqlite.pragma('quick_check(1)', { simple: true });
      if (verdict !== 'ok') throw new Error(String(verdict));
      sqlite.prepare('select 1 from connections, state limit 1').get();
      return { db: wrap(sqlite), check: ok(`${file} is sound.`) };
    }
  } catch (error) {
    sqlite?.close();
    check = fault(
      `${file} cannot be read: ${messageOf(error)}.`,
      'Run this as the user that Teasarr runs as. If the file is damaged, restore a backup.',
    );
  }
  const db = wrap(new Sqlite(':memory:'));
  await up(db as Kysely<unknown>);
  return { db, check };
}
