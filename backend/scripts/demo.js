import { build } from './building/halves.js';
import { script, ScriptFailure } from './script.js';
import { thisMachine } from './set-up/machine.js';
import { installPackages } from './set-up/packages.js';
import { provideTools } from './set-up/system-tools.js';
import { SERVER_TOOLS } from './set-up/tools.js';

await script(async () => {
  const advice = await provideTools(SERVER_TOOLS, thisMachine());
  if (advice) throw new ScriptFailure(`${advice}\nThe demo cannot run until then.`);
  await installPackages();
  await build();

  // The rest is TypeScript, which can be loaded only now that tsx is installed.
  const { register } = await import('tsx/esm/api');
  register();
  const { showDemo } = await import('./demo/show.js');
  await showDemo();
});
