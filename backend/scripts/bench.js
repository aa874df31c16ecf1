import { build } from './building/halves.js';
import { script } from './script.js';
import { setUp } from './set-up/set-up.js';
import { CHROMIUM, REDIS, SERVER_TOOLS } from './set-up/tools.js';

await script(async () => {
  await setUp([...SERVER_TOOLS, CHROMIUM, REDIS], 'The benchmarks');
  await build();

  const { register } = await import('tsx/esm/api');
  register();
  const { runBenchmarks } = await import('../bench/benchmarks.js');
  await runBenchmarks(process.argv.slice(2));
});
