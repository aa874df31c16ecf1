import { allOf, ScriptFailure } from '../script.js';
import { thisMachine } from './machine.js';
import { installPackages } from './packages.js';
import { provideTools } from './system-tools.js';
import { mayInstall } from './tool-plan.js';

/**
 * Installs system tools and npm packages side by side, since each keeps only one core busy.
 * @param {import('./tools.js').Tool[]} tools
 * @param {string} what What cannot run without the tools, such as "The tests".
 */
export async function setUp(tools, what) {
  const requireTools = async () => {
    const advice = await provideTools(tools, thisMachine());
    if (advice) throw new ScriptFailure(`${advice}\n${what} cannot run until then.`);
  };
  if (mayInstall(thisMachine())) {
    await allOf([requireTools(), installPackages()]);
    return;
  }
  // Where nothing can be installed, the advice should not wait for minutes of npm.
  await requireTools();
  await installPackages();
}
