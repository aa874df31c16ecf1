import { readdirSync, readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { defineConfig } from 'vitest/config';
import { BaseSequencer } from 'vitest/node';

const FOLDERS = ['backend/src', 'backend/test', 'backend/scripts', 'frontend/src', 'frontend/e2e'];

const files = FOLDERS.flatMap((folder) =>
  readdirSync(join(import.meta.dirname, folder), { recursive: true })
    .filter((path) => path.endsWith('.test.ts'))
    .map((path) => `${folder}/${path.replaceAll('\\', '/')}`),
);
const mocking = files.filter((path) =>
  readFileSync(join(import.meta.dirname, path), 'utf8').includes('vi.mock('),
);

/** The quick tests beside the source come last, so that no core ends up waiting for one long file. */
class SlowFirst extends BaseSequencer {
  async sort(specifications) {
    const isQuick = ({ moduleId }) => Number(/\/(backend|frontend)\/src\//.test(moduleId));
    return (await super.sort(specifications)).sort((a, b) => isQuick(a) - isQuick(b));
  }
}

export default defineConfig({
  test: {
    // Real tools run in these tests; the limits only stop a hang on a slow machine.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    expect: { requireAssertions: true, poll: { timeout: 60_000 } },
    // Tests also wait, for servers and timers, so two for each core keep it busy.
    maxWorkers: Math.min(2 * availableParallelism(), 8),
    sequence: { sequencer: SlowFirst },
    setupFiles: ['backend/test/after-each-file.ts'],
    // Loading the server takes seconds, so files share a process unless they replace a module.
    projects: [
      { extends: true, test: { name: 'shared', include: files, exclude: mocking, isolate: false } },
      { extends: true, test: { name: 'isolated', include: mocking } },
    ],
  },
});
