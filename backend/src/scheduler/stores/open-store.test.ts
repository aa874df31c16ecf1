import { mkdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { JsonFileStore, openStore, Scheduler } from '../index.js';
import { nothing, tempFile } from '../testing/rig.js';

const task = { id: 'é', handler: nothing, schedule: { every: '1h' } };
const onFile = (path: string) => new Scheduler({ store: new JsonFileStore({ path }) });

async function savedFile() {
  const path = tempFile();
  await using scheduler = onFile(path);
  await scheduler.schedule(task);
  return { path, text: readFileSync(path, 'utf8') };
}

it.each([
  ['cut short', (text: string) => text.slice(0, -20)],
  ['of another program', () => '{"name": "x"}'],
  ['with a wrong field', (text: string) => text.replace('"every":3600000', '"every":0')],
])('refuses a JSON file %s, and leaves it untouched', async (_, damage) => {
  const { path, text } = await savedFile();
  writeFileSync(path, damage(text));
  await using scheduler = onFile(path);
  await expect(scheduler.start()).rejects.toThrow('was left untouched');
  await expect(scheduler.schedule(task)).rejects.toThrow(path);
  expect(readFileSync(path, 'utf8')).toBe(damage(text));
});

it.each(['utf8', 'utf16le'] as const)(
  'reads a JSON file saved as %s with a mark',
  async (encoding) => {
    const { path, text } = await savedFile();
    writeFileSync(path, `\uFEFF${text}\r\n`, encoding);
    await using scheduler = onFile(path);
    expect(await scheduler.listTasks()).toMatchObject([{ id: 'é' }]);
  },
);

it('replaces the JSON file only for a change, and undoes one that it cannot save', async () => {
  const { path } = await savedFile();
  const { ino } = statSync(path);
  await using scheduler = onFile(path);
  await scheduler.schedule(task);
  await scheduler.start();
  await scheduler.idle();
  expect(statSync(path).ino).toBe(ino);
  await scheduler.pauseTask('é');
  expect(statSync(path).ino).not.toBe(ino);

  rmSync(path);
  mkdirSync(path);
  await expect(scheduler.resumeTask('é')).rejects.toThrow();
  expect((await scheduler.getTask('é')).paused).toBe(true);
});

it.each([
  ['redis://:hunter2@127.0.0.1', "not a store's URL"],
  ['sqlite://jobs.db', 'three slashes'],
  ['postgres://me:hunter2/x@127.0.0.1/db', 'percent-encoded'],
  ['mysql://me:hunter2@127.0.0.1', 'host/database'],
])('refuses %s without repeating it', async (url, message) => {
  await expect(openStore(url)).rejects.toThrow(message);
  await expect(openStore(url)).rejects.not.toThrow('hunter2');
});

it('says that a file is not a database', async () => {
  const { path, text } = await savedFile();
  await expect(openStore(`sqlite:///${path}`)).rejects.toThrow('not a database');
  expect(readFileSync(path, 'utf8')).toBe(text);
});

it.each(['json', 'sqlite'])('makes a %s file unless it must exist', async (scheme) => {
  const url = `${scheme}:///${tempFile()}`;
  await expect(openStore(url, { mustExist: true })).rejects.toThrow('There is no store at');
  await (await openStore(url)).close();
  await (await openStore(url, { mustExist: true })).close();
});
