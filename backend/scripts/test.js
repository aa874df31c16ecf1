import { build } from './building/halves.js';
import { script, ScriptFailure } from './script.js';
import { thisMachine } from './set-up/machine.js';
import { installPackages } from './set-up/packages.js';
import { provideTools } from './set-up/system-tools.js';
import { TEST_TOOLS } from './set-up/tools.js';
import { runVitest } from './testing/vitest.js';

await script(async () => {
  const advice = await provideTools(TEST_TOOLS, thisMachine());
  if (advice) throw new ScriptFailure(`${advice}\nThe tests cannot run until then.`);
  await installPackages();
  await build();

  const { line, exitCode } = await runVitest(process.argv.slice(2));
  console.log(line);
  process.exitCode = exitCode;
});
