import { statSync } from 'node:fs';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { expect, it, onTestFinished } from 'vitest';
import { filesIn, tempFolder } from '../../test/files.js';
import { withCheckpoints } from './aside.js';

it('moves the log into the database during the work, and lets go of the file afterwards', async () => {
  const folder = tempFolder();
  const file = join(folder, 'test.db');
  const sqlite = new Sqlite(file);
  onTestFinished(() => void sqlite.close());
  sqlite.exec('pragma journal_mode = wal; pragma wal_autocheckpoint = 0; create table t (a)');

  const version = () => sqlite.pragma('data_version', { simple: true });
  const before = version();

  const work = withCheckpoints(file, async () => {
    sqlite.exec('insert into t values (zeroblob(1000000))');
    await expect.poll(() => statSync(file).size).toBeGreaterThan(1_000_000);
    throw new Error('The work failed.');
  });
  await expect(work).rejects.toThrow('The work failed.');
  // A new version would make the library read every title again.
  expect(version()).toBe(before);
  sqlite.close();
  expect(filesIn(folder)).toEqual(['test.db']);
});

it('does the work even where the thread cannot open the database', async () => {
  expect(await withCheckpoints(join(tempFolder(), 'absent.db'), async () => 'done')).toBe('done');
});
