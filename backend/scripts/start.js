import { pathToFileURL } from 'node:url';
import { build } from './building/halves.js';
import { script, SERVER_ENTRY } from './script.js';
import { savedSettings, thisMachine } from './set-up/machine.js';
import { installPackages } from './set-up/packages.js';
import { provideTools } from './set-up/system-tools.js';
import { SERVER_TOOLS } from './set-up/tools.js';

await script(async () => {
  const advice = await provideTools(SERVER_TOOLS, thisMachine(savedSettings()));
  await installPackages();
  await build();
  if (advice) console.warn(`${advice}\nTeasarr will start, but cannot download until then.`);

  // The server takes over this process, and with it the arguments, signals and exit code.
  process.argv[1] = SERVER_ENTRY;
  await import(pathToFileURL(SERVER_ENTRY).href);
});
