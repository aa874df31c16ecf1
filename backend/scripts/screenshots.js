import { build } from './building/halves.js';
import { script } from './script.js';
import { setUp } from './set-up/set-up.js';
import { CHROMIUM, SERVER_TOOLS } from './set-up/tools.js';

await script(async () => {
  await setUp([...SERVER_TOOLS, CHROMIUM], 'This script');
  await build();

  const { register } = await import('tsx/esm/api');
  register();
  const { takeScreenshots } = await import('./demo/screenshots.js');
  await takeScreenshots(process.argv.slice(2));
});
