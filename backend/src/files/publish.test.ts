import { chmodSync, readFileSync, statSync, utimesSync } from 'node:fs';
import { link } from 'node:fs/promises';
import { join } from 'node:path';
import { describe, expect, it, vi } from 'vitest';
import { tempFolder } from '../../test/files.js';
import { copyBytes, publish } from './publish.js';

vi.mock('node:fs/promises', { spy: true });

describe.each(['with', 'without'])('on a file system %s hard links', (hardLinks) => {
  it('names a staged file, and never overwrites', async () => {
    if (hardLinks === 'without') {
      vi.mocked(link).mockRejectedValue(Object.assign(new Error('no links'), { code: 'ENOTSUP' }));
    }
    const folder = tempFolder(['first', 'second']);
    const final = join(folder, 'final');

    expect(await publish(join(folder, 'first'), final)).toBe(true);
    expect(await publish(join(folder, 'second'), final)).toBe(false);
    expect(readFileSync(final, 'utf8')).toBe('first');
  });
});

it('copies bytes alone, so that a share which refuses modes and times is no obstacle', async () => {
  const folder = tempFolder(['from']);
  chmodSync(join(folder, 'from'), 0o400);
  utimesSync(join(folder, 'from'), 1, 1);
  await copyBytes(join(folder, 'from'), join(folder, 'to'));

  const { mode, mtimeMs } = statSync(join(folder, 'to'));
  expect(readFileSync(join(folder, 'to'), 'utf8')).toBe('from');
  expect([mode & 0o777, mtimeMs > 1000]).toEqual([0o666 & ~process.umask(), true]);
});
