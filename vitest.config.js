import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['backend/{src,test,scripts}/**/*.test.ts', 'frontend/{src,e2e}/**/*.test.ts'],
    // Real tools run in these tests; the limits only stop a hang on a slow machine.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    expect: { requireAssertions: true, poll: { timeout: 60_000 } },
    maxWorkers: 2,
  },
});
