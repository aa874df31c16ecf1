import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { verdict } from './tally.js';
import { runVitest } from './vitest.js';

test('a failed test, a broken hook, a file that does not load and a stray error all count', async () => {
  const cwd = mkdtempSync(join(tmpdir(), 'teasarr-suite-'));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  writeFileSync(join(cwd, 'unloadable.test.js'), 'import "./absent.js";');
  writeFileSync(
    join(cwd, 'mixed.test.js'),
    `test('passes', () => {});
     test('leaves a rejection', async () => { Promise.reject(new Error()); await new Promise(setImmediate); });
     test('fails', () => { throw new Error(); });
     describe('broken', () => { beforeAll(() => { throw new Error(); }); test('never runs', () => {}); });`,
  );

  expect(await runVitest(['--globals'], { cwd, stdio: 'ignore' })).toEqual({
    line: '2 passed, 4 failed',
    exitCode: 1,
  });
});

test('a clean run passes, and a runner that crashed does not', () => {
  expect(verdict({ passed: 3, failed: 0 }, 0)).toEqual({ line: '3 passed, 0 failed', exitCode: 0 });
  expect(verdict(undefined, 134)).toEqual({ line: '0 passed, 1 failed', exitCode: 1 });
});
