import { cpSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { tempFolder } from '../../test/files.js';
import { appFolder } from '../config/installation.js';
import { errorText } from './error-text.js';

it.each([
  ['was never built', []],
  ['cannot be loaded', ['node_modules/better-sqlite3/build/Release/better_sqlite3.node']],
])('says how to mend an SQLite driver that %s', (_, files) => {
  const folder = tempFolder(files);
  for (const part of [
    'better-sqlite3/lib',
    'better-sqlite3/package.json',
    'bindings',
    'file-uri-to-path',
  ]) {
    cpSync(join(appFolder, 'node_modules', part), join(folder, 'node_modules', part), {
      recursive: true,
    });
  }
  const Sqlite = createRequire(join(folder, 'main.js'))('better-sqlite3');

  expect(() => new Sqlite(':memory:')).toThrow(
    expect.toSatisfy((error) => errorText(error)?.includes('npm rebuild') === true),
  );
});
