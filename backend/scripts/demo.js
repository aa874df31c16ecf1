import { build } from './building/halves.js';
import { script } from './script.js';
import { setUp } from './set-up/set-up.js';
import { SERVER_TOOLS } from './set-up/tools.js';

await script(async () => {
  await setUp(SERVER_TOOLS, 'The demo');
  await build();

  // The rest is TypeScript, which can be loaded only now that tsx is installed.
  const { register } = await import('tsx/esm/api');
  register();
  const { showDemo } = await import('./demo/show.js');
  await showDemo();
});
