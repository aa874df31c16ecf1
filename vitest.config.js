import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { defineConfig } from 'vitest/config';

const FOLDERS = ['backend/src', 'backend/test', 'backend/scripts', 'frontend/src', 'frontend/e2e'];

const files = FOLDERS.flatMap((folder) =>
  readdirSync(join(import.meta.dirname, folder), { recursive: true })
    .filter((path) => path.endsWith('.test.ts'))
    .map((path) => `${folder}/${path.replaceAll('\\', '/')}`),
);
const mocking = files.filter((path) =>
  readFileSync(join(import.meta.dirname, path), 'utf8').includes('vi.mock('),
);

export default defineConfig({
  test: {
    // Real tools run in these tests; the limits only stop a hang on a slow machine.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    expect: { requireAssertions: true, poll: { timeout: 60_000 } },
    maxWorkers: 3,
    setupFiles: ['backend/test/after-each-file.ts'],
    // Loading the server takes seconds, so files share a process unless they replace a module.
    projects: [
      { extends: true, test: { name: 'shared', include: files, exclude: mocking, isolate: false } },
      { extends: true, test: { name: 'isolated', include: mocking } },
    ],
  },
});
