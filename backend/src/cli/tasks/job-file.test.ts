import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { tempFolder } from '../../../test/files.js';
import { readJobFile } from './job-file.js';

const CLEAN = 'jobs:\n  - name: Café\n    handler: ./jobs.mjs:tidy\n    interval: 5m\n';

function read(content: string | Buffer, flags = {}) {
  const folder = tempFolder({ 'jobs.mjs': 'export function tidy() {}', 'jobs.yml': content });
  return readJobFile(join(folder, 'jobs.yml'), flags);
}

describe('a job file', () => {
  it.each([
    ['clean', CLEAN],
    ['copied from a web page', CLEAN.replace('name: ', 'name:\u00A0')],
    ['commented', '// Mine\n[{\n"name": "Café", "handler": "jobs.mjs:tidy", "interval": "5m"}]'],
    ['UTF-16 with CRLF', Buffer.from(`\uFEFF${CLEAN.replaceAll('\n', '\r\n')}`, 'utf16le')],
    ['in other words', 'Tasks:\n- {NAME: " Café ", callable: "jobs.mjs:tidy", Every: 5m, cron: }'],
    [
      'commented in a code page',
      Buffer.from(`# Zoë\n${CLEAN.replace('Café', '"Caf\\xe9"')}`, 'latin1'),
    ],
    ['JSON', '[\n\t{"name": "Café", "handler": "./jobs.mjs:tidy", "interval": "5m"}\n]'],
  ])('is read when %s', async (_, content) => {
    expect(await read(content)).toMatchObject([
      { id: 'Café', handler: { export: 'tidy' }, schedule: { every: '5m' } },
    ]);
  });

  it.each([
    [CLEAN.replace('5m', 'often'), /jobs\.yml, job 1 \(Café\): "interval": .*"often"/],
    [CLEAN.replace('interval', 'intervall'), /job 1 \(Café\): "intervall" is not a field/],
    [CLEAN.replace(':tidy', ':sweep'), /"handler": .* has no export "sweep"/],
    [CLEAN.replace('jobs.mjs', 'gone.mjs'), /"handler": There is no module at/],
    [`${CLEAN}    args: 3`, /"args" must be an array/],
    [`${CLEAN}    retries: -1`, /job 1 \(Café\): "retries" must be/],
    [`${CLEAN}    timezone: Mars`, /"timezone": "Mars" is not a time zone/],
    [`${CLEAN}    executor: abacus`, /"executor": "abacus" is not an executor/],
    [CLEAN + CLEAN.slice(6), /job 2 \(Café\): An earlier job/],
    [CLEAN.replace('jobs', 'chores'), /"chores" is not known/],
    [Buffer.from(CLEAN, 'latin1'), /Line 2 has letters in an unknown encoding/],
    ['jobs: [', /jobs\.yml: .* at line 1/],
    [`\`\`\`yaml\n${CLEAN}`, /at line 1, column 1: ```yaml/],
    ['', /must hold one list/],
  ])('is refused with the place of its fault (%#)', async (content, message) => {
    await expect(read(content)).rejects.toThrow(message);
  });

  it.each([
    [['default=asyncio'], '', 'event-loop'],
    [['threadpool'], '', 'thread'],
    [['light=pool', 'heavy=processpool:2'], 'heavy', 'process'],
    [[], 'Debug', 'inline'],
  ])('with --executor %j, reads the executor "%s" as %s', async (executor, name, expected) => {
    const [task] = await read(`${CLEAN}    executor: ${name}`, { executor });
    expect(task!.executor).toBe(expected);
  });
});
