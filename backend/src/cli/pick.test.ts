import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { teasarr } from '../../test/built-cli.js';

const media = { kind: 'movie', title: 'Été salé', year: 2019 };
const line = (id: string, ...candidates: object[]) =>
  JSON.stringify({ id, media, candidates, good: [] });
const TRAILER = line('one', {
  id: 'a',
  source: 'search',
  title: 'Été salé Trailer',
  duration: 120,
});
const answersOf = (stdout: unknown) =>
  String(stdout)
    .split('\n')
    .map((each) => JSON.parse(each));

it('answers every good line, and names the malformed ones', async () => {
  const listing = line(
    'two',
    { id: 'b', type: 'Clip', name: 'Storm' },
    { id: 'c', type: 'Trailer', name: 'Official Trailer' },
  );
  const input = [TRAILER, '{"id":', '', '{"id":"bad","media":{}}', listing, line('none')].join(
    '\n',
  );
  const { stdout, stderr, exitCode } = await teasarr(['pick'], {}, { input });

  expect(answersOf(stdout)).toMatchObject([
    { id: 'one', pick: 'a', candidates: [{ id: 'a', accepted: true }] },
    { line: 2, error: expect.stringContaining('not JSON') },
    { id: 'bad', line: 4, error: expect.stringContaining('media.title') },
    { id: 'two', pick: 'c' },
    { id: 'none', pick: null },
  ]);
  expect(stderr).toMatch(/line 2: .*\n.*line 4: /);
  expect(exitCode).toBe(1);
});

it('reads a file saved as UTF-16, and says when there is none', async () => {
  const folder = await mkdtemp(join(tmpdir(), 'teasarr-pick-'));
  onTestFinished(() => rm(folder, { recursive: true }));
  const file = join(folder, 'cases.jsonl');
  expect(await teasarr(['pick', file], {})).toMatchObject({
    exitCode: 1,
    stderr: expect.stringContaining('no such file'),
  });

  await writeFile(file, `\uFEFF${TRAILER}\r\n`, 'utf16le');
  const { stdout, exitCode } = await teasarr(['pick', file], {});
  expect([exitCode, answersOf(stdout)[0].pick]).toEqual([0, 'a']);
});
