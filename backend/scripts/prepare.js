// npm runs `prepare` to make a package, from a checkout or a git URL, and also after each plain
// install in a checkout. Only a package needs a build; the other scripts build when they need to.
// Nothing of ours is imported until then, as the Dockerfile installs before it copies the sources.
import { realpathSync } from 'node:fs';

const { npm_command: command = '', npm_config_local_prefix: project = '.' } = process.env;
const isOwnProject = realpathSync(project) === realpathSync(new URL('../..', import.meta.url));

// npm sets this while it installs the build tools of a git URL. It passes --global on to that step,
// which then replaces the very folder that the package is being installed in.
const isForGitUrl = Boolean(process.env._PACOTE_NO_PREPARE_);

if (isForGitUrl && isOwnProject && process.env.npm_config_global === 'true') {
  console.error('npm cannot install from a git URL with --global.');
  console.error('Run `npm pack` with the URL, then `npm install --global` with the tarball.');
  process.exitCode = 1;
} else if (!isOwnProject || ['pack', 'publish'].includes(command)) {
  // The flags of the npm that runs us would reach the npm that installs the build tools.
  for (const flag of ['global', 'location', 'prefix', 'dry_run', 'json']) {
    Reflect.deleteProperty(process.env, `npm_config_${flag}`);
  }
  await import('./build.js');
}
