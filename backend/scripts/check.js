import { allOf, packageCommand, run, script, ScriptFailure } from './script.js';
import { installPackages } from './set-up/packages.js';

await script(async () => {
  await installPackages();
  const checks = {
    lint: packageCommand('eslint', '--max-warnings=0', '.'),
    'formatting (npm run format mends it)': packageCommand('prettier', '--check', '.'),
    'import cycles': packageCommand('depcruise', 'backend', 'frontend'),
    'dead code': packageCommand('knip'),
    'backend types': packageCommand('tsc', '-p', 'backend'),
    'API types': packageCommand('tsx', 'backend/scripts/api-types.ts', '--check'),
    'frontend types': packageCommand('tsc', '-p', 'frontend/tsconfig.app.json', '--noEmit'),
  };

  /** @type {string[]} */
  const failed = [];
  const waiting = Object.entries(checks).values();
  const takeTurns = async () => {
    for (const [name, command] of waiting) if ((await run(command)) !== 0) failed.push(name);
  };
  // Two at once: the lint alone takes about as long as all the others.
  await allOf([takeTurns(), takeTurns()]);
  if (failed.length > 0) throw new ScriptFailure(`Failed: ${failed.join(', ')}.`);
  console.log('Formatting, lint, imports and types are clean.');
});
