import { readFileSync } from 'node:fs';
import { link } from 'node:fs/promises';
import { join } from 'node:path';
import { describe, expect, it, vi } from 'vitest';
import { tempFolder } from '../../test/files.js';
import { publish } from './publish.js';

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
