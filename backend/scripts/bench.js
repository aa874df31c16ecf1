import { build } from './building/halves.js';
import { script, ScriptFailure } from './script.js';
import { thisMachine } from './set-up/machine.js';
import { installPackages } from './set-up/packages.js';
import { provideTools } from './set-up/system-tools.js';
import { CHROMIUM, SERVER_TOOLS } from './set-up/tools.js';

const REDIS = {
  name: 'redis-server',
  service: 'redis-server',
  packages: { dnf: 'redis', pacman: 'redis', apk: 'redis', brew: 'redis' },
};

await script(async () => {
  const advice = await provideTools([...SERVER_TOOLS, CHROMIUM, REDIS], thisMachine());
  if (advice) throw new ScriptFailure(`${advice}\nThe benchmarks cannot run until then.`);
  await installPackages();
  await build();

  const { register } = await import('tsx/esm/api');
  register();
  const { runBenchmarks } = await import('../bench/benchmarks.js');
  await runBenchmarks(process.argv.slice(2));
});
