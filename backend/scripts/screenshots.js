import { build } from './building/halves.js';
import { script, ScriptFailure } from './script.js';
import { thisMachine } from './set-up/machine.js';
import { installPackages } from './set-up/packages.js';
import { provideTools } from './set-up/system-tools.js';
import { CHROMIUM, SERVER_TOOLS } from './set-up/tools.js';

await script(async () => {
  const advice = await provideTools([...SERVER_TOOLS, CHROMIUM], thisMachine());
  if (advice) throw new ScriptFailure(`${advice}\nNo screenshot can be taken until then.`);
  await installPackages();
  await build();

  const { register } = await import('tsx/esm/api');
  register();
  const { takeScreenshots } = await import('./demo/screenshots.js');
  await takeScreenshots(process.argv.slice(2));
});
