import { soakCommand } from '../test/soak/command.js';
import { build } from './building/halves.js';
import { run, script } from './script.js';
import { setUp } from './set-up/set-up.js';
import { SERVER_TOOLS } from './set-up/tools.js';

await script(async () => {
  await setUp(SERVER_TOOLS, 'The soak');
  await build();
  const { command, env } = soakCommand(process.argv.slice(2));
  process.exitCode = await run(command, { env });
});
