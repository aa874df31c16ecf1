import { build } from './building/halves.js';
import { script } from './script.js';
import { installPackages } from './set-up/packages.js';

await script(async () => {
  await installPackages();
  await build(process.argv.slice(2));
});
