import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, relative } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { brotliDecompressSync, gunzipSync } from 'node:zlib';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { filesIn, hashInputs, publish } from './folders.js';
import { withLock } from './lock.js';
import { precompress } from './precompress.js';

let root: string;
beforeEach(() => void (root = mkdtempSync(join(tmpdir(), 'teasarr-build-'))));
afterEach(() => rmSync(root, { recursive: true }));

function write(files: Record<string, string>) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), content);
  }
}
const read = (name: string) => readFileSync(join(root, name));
const listing = () => filesIn(root).map((file) => relative(root, file));

test('the hash follows the source, and not its tests, its output or its times', () => {
  write({ 'app/a.ts': 'one' });
  const before = hashInputs(root, ['app']);
  write({ 'app/a.ts': 'one', 'app/a.test.ts': 'x', 'app/dist/a.js': 'x', 'app/.build/lock': '1' });
  expect(hashInputs(root, ['app'])).toBe(before);
  write({ 'app/a.ts': 'two' });
  expect(hashInputs(root, ['app'])).not.toBe(before);
});

test('publishing replaces the last build and leaves none of it behind', () => {
  write({
    'dist/a.js': 'old',
    'dist/gone.js': 'old',
    'draft/a.js': 'new',
    'draft/cli/b.js': 'new',
  });
  publish(join(root, 'draft'), join(root, 'dist'));
  expect(listing()).toEqual(['dist/a.js', 'dist/cli/b.js']);
  expect(String(read('dist/a.js'))).toBe('new');
});

test('text assets get compressed copies; the page and fonts do not', async () => {
  write({ 'a.js': 'code', 'font.woff2': 'x', 'index.html': 'x' });
  await precompress(root);
  expect(listing()).toEqual(['a.js', 'a.js.br', 'a.js.gz', 'font.woff2', 'index.html']);
  expect(String(brotliDecompressSync(read('a.js.br')))).toBe('code');
  expect(String(gunzipSync(read('a.js.gz')))).toBe('code');
});

test('builds take turns, and take over the lock of one that died', async () => {
  write({ lock: String(spawnSync(process.execPath, ['-v']).pid) });
  const steps: string[] = [];
  const work = async () => {
    steps.push('start');
    await setImmediate();
    steps.push('end');
  };
  await Promise.all([1, 2].map(() => withLock(join(root, 'lock'), work)));
  expect(steps).toEqual(['start', 'end', 'start', 'end']);
  expect(listing()).toEqual([]);
});
