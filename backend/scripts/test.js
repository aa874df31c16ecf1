import { build } from './building/halves.js';
import { script } from './script.js';
import { setUp } from './set-up/set-up.js';
import { TEST_TOOLS } from './set-up/tools.js';
import { runVitest } from './testing/vitest.js';

await script(async () => {
  await setUp(TEST_TOOLS, 'The tests');
  await build();

  const { line, exitCode } = await runVitest(process.argv.slice(2));
  console.log(line);
  process.exitCode = exitCode;
});
