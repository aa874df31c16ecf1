import { afterAll, vi } from 'vitest';
import { atFileEnd } from './file-end.js';

const umask = process.umask();

// The next file runs in this same process.
afterAll(async () => {
  vi.useRealTimers();
  for (const step of atFileEnd.splice(0)) await step();
  vi.restoreAllMocks();
  vi.unstubAllEnvs();
  process.umask(umask);
});
