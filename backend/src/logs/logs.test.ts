import { appendFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { expect, it, onTestFinished } from 'vitest';
import { tempFolder } from '../../test/files.js';
import { startServer } from '../../test/test-server.js';
import { createLogger } from '../log.js';
import { LogFiles } from './log-files.js';
import { readLog } from './read-log.js';

function open(folder = tempFolder(), limits = {}) {
  const troubles: string[] = [];
  const files = new LogFiles(folder, { ...limits, onTrouble: (text) => troubles.push(text) });
  onTestFinished(() => files.close());
  const messages = async (query = {}) =>
    (await readLog(files, { limit: 1000, ...query })).items.map(({ message }) => message);
  return { folder, files, troubles, messages, log: createLogger('debug', files) };
}

it('pages back through every line once, across chunks and a rotation', async () => {
  const { files, log } = open(tempFolder(), { maxBytes: 100_000 });
  const written = Array.from({ length: 600 }, (_, n) => `${n} ${'é🎬'.repeat(n % 150)}`);
  for (const message of written) log.info(message);

  const read: string[] = [];
  let cursor;
  do {
    const { items, next } = await readLog(files, { limit: 170, cursor });
    read.push(...items.map(({ message }) => message));
    log.info('x'.repeat(30_000));
    const [file, offset] = next?.split('-').map(Number) ?? [];
    cursor = next && { file, offset };
  } while (cursor);
  expect(read).toEqual(written.toReversed());
});

it('keeps only the newest files', async () => {
  const { folder, log, messages } = open(tempFolder(), { maxBytes: 1, maxFiles: 2 });
  for (const message of ['a', 'b', 'c', 'd']) log.info(message);
  expect(readdirSync(folder)).toEqual(['teasarr.3.log', 'teasarr.4.log']);
  expect(await messages()).toEqual(['d', 'c']);
});

it('filters by level, text and job', async () => {
  const { log, messages } = open();
  log.debug({ jobId: '1' }, 'Quiet');
  log.warn({ jobId: '12', path: '/Films/Été' }, 'Loud');
  expect(await messages({ level: 'info' })).toEqual(['Loud']);
  expect(await messages({ q: 'éTÉ' })).toEqual(['Loud']);
  expect(await messages({ jobId: '1' })).toEqual(['Quiet']);
});

it('carries on after a line that was cut short, and after its folder is deleted', async () => {
  const { folder, files, log, messages } = open();
  appendFileSync(files.pathOf(1), '{"level":30,"ti');
  log.info('Whole');
  expect(await messages()).toEqual(['Whole']);
  rmSync(folder, { recursive: true });
  log.info('Again');
  expect(await messages()).toEqual(['Again']);
});

it('says once that it cannot write, and heals by itself', async () => {
  const folder = join(tempFolder(), 'logs');
  writeFileSync(folder, '');
  const { log, troubles, messages } = open(folder);
  log.info('Lost');
  log.info('Lost too');
  expect(troubles).toEqual([expect.stringContaining(folder)]);
  await expect(messages()).rejects.toThrow('The log cannot be read');
  rmSync(folder);
  log.info('Kept');
  expect(await messages()).toEqual(['Kept']);
});

it('marks each line with its own job, and keeps start and end off the console', async () => {
  const { server, get, call, settle, logged } = await startServer();
  const { scheduler, log } = server.app;
  const chat = scheduler.define<string>('chat', async (name) => {
    await setImmediate();
    log.info({ apiKey: 'hidden' }, `Hello from ${name}`);
  });
  const jobs = await Promise.all(['a', 'b'].map((name) => chat.enqueue(name, { label: name })));
  await settle();

  for (const { id, label } of jobs) {
    expect((await get(`/logs?jobId=${id}`)).items).toMatchObject([
      { message: expect.stringContaining(`${label} completed`) },
      { message: `Hello from ${label}`, fields: { apiKey: '[Redacted]' } },
      { message: `${label} started` },
    ]);
  }
  expect(logged.join()).not.toContain('a started');
  expect((await call('GET', '/logs?cursor=soon')).status).toBe(400);
});
