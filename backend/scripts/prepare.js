// npm runs `prepare` to make a package, from a checkout or a git URL, and also after each plain
// install in a checkout. Only a package needs a build; the other scripts build when they need to.
// Nothing of ours is imported until then, as the Dockerfile installs before it copies the sources.
import { realpathSync } from 'node:fs';

const { npm_command: command = '', npm_config_local_prefix: project = '.' } = process.env;
const isOwnProject = realpathSync(project) === realpathSync(new URL('../..', import.meta.url));

if (!isOwnProject || ['pack', 'publish'].includes(command)) {
  // The flags of the npm that runs us would reach the npm that installs the build tools.
  for (const flag of ['global', 'location', 'prefix', 'dry_run', 'json']) {
    Reflect.deleteProperty(process.env, `npm_config_${flag}`);
  }
  await import('./build.js');
}
