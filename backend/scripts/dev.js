import { join } from 'node:path';
import { packageCommand, ROOT, run, script } from './script.js';
import { installPackages } from './set-up/packages.js';

await script(async () => {
  await installPackages();
  // Both halves share this terminal, so neither may read it or clear it.
  const stdio = /** @type {import('./script.js').Options['stdio']} */ ([
    'ignore',
    'inherit',
    'inherit',
  ]);
  const watch = ['watch', '--clear-screen=false', 'backend/src/cli/main.ts', 'serve'];
  const stop = new AbortController();
  const options = { stdio, signal: stop.signal };
  try {
    process.exitCode = await Promise.race([
      run(packageCommand('tsx', ...watch), options),
      run(packageCommand('ng', 'serve'), { ...options, cwd: join(ROOT, 'frontend') }),
    ]);
  } finally {
    stop.abort();
  }
});
