import { packageCommand, run, script, ScriptFailure } from './script.js';
import { installPackages } from './set-up/packages.js';

await script(async () => {
  await installPackages();
  const checks = {
    'formatting (npm run format mends it)': packageCommand('prettier', '--check', '.'),
    lint: packageCommand('eslint', '--max-warnings=0', '.'),
    'backend types': packageCommand('tsc', '-p', 'backend'),
    'API types': packageCommand('tsx', 'backend/scripts/api-types.ts', '--check'),
    'frontend types': packageCommand('tsc', '-p', 'frontend/tsconfig.app.json', '--noEmit'),
  };

  const failed = [];
  for (const [name, command] of Object.entries(checks)) {
    if ((await run(command)) !== 0) failed.push(name);
  }
  if (failed.length > 0) throw new ScriptFailure(`Failed: ${failed.join(', ')}.`);
  console.log('Formatting, lint and types are clean.');
});
