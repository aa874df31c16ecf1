import { build } from './building/halves.js';
import { script } from './script.js';
import { setUp } from './set-up/set-up.js';
import { CHROMIUM, SERVER_TOOLS } from './set-up/tools.js';

const REDIS = {
  name: 'redis-server',
  service: 'redis-server',
  packages: { dnf: 'redis', pacman: 'redis', apk: 'redis', brew: 'redis' },
};

await script(async () => {
  await setUp([...SERVER_TOOLS, CHROMIUM, REDIS], 'The benchmarks');
  await build();

  const { register } = await import('tsx/esm/api');
  register();
  const { runBenchmarks } = await import('../bench/benchmarks.js');
  await runBenchmarks(process.argv.slice(2));
});
