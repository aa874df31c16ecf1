// What the npm scripts share. They run before anything is installed, so they use only Node itself.
import { spawn } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { constants } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const SERVER_ENTRY = join(ROOT, 'backend/dist/cli/main.js');

/** @typedef {[program: string, ...args: string[]]} Command */
/** @typedef {import('node:child_process').SpawnOptions} Options */

/** An expected failure, whose message is all that the user needs. */
export class ScriptFailure extends Error {}

/** @param {() => Promise<void>} steps */
export async function script(steps) {
  if (process.env.npm_lifecycle_event) stopWithParent();
  try {
    await steps();
  } catch (error) {
    // System errors, such as a full disk or a read-only checkout, name their own cause.
    const expected =
      error instanceof ScriptFailure || (error instanceof Error && 'syscall' in error);
    if (!expected) throw error;
    console.error(error.message);
    process.exitCode ||= 1;
  }
}

/** npm passes a signal to the shell that it ran us in, and Debian's dies without passing it on. */
function stopWithParent() {
  const parent = process.ppid;
  const watch = setInterval(() => {
    if (process.ppid === parent) return;
    clearInterval(watch);
    process.kill(process.pid, 'SIGTERM');
  }, 250).unref();
}

/**
 * Runs a command in the open and gives its exit code. A signal goes to the command, and stops this
 * script only once the command has ended, so that `finally` blocks run and nothing is orphaned.
 * @param {Command} command
 * @param {Options} [options]
 * @returns {Promise<number>}
 */
export async function run([program, ...args], options = {}) {
  const env = { ...process.env, NG_CLI_ANALYTICS: 'false', ...options.env };
  const child = spawn(program, args, { cwd: ROOT, stdio: 'inherit', ...options, env });
  /** @type {NodeJS.Signals | undefined} */
  let received;
  const passOn = (/** @type {NodeJS.Signals} */ signal) => child.kill((received = signal));
  process.on('SIGINT', passOn).on('SIGTERM', passOn);
  try {
    const code = await new Promise((resolve, reject) =>
      child.on('close', resolve).on('error', reject),
    );
    if (!received) return code ?? 1;
    process.exitCode = 128 + constants.signals[received];
    throw new ScriptFailure('Stopped.');
  } finally {
    process.off('SIGINT', passOn).off('SIGTERM', passOn);
  }
}

/**
 * @param {Command} command
 * @param {string} failure What to say if it fails.
 * @param {Options} [options]
 */
export async function mustRun(command, failure, options) {
  if ((await run(command, options)) !== 0) throw new ScriptFailure(failure);
}

/**
 * Unlike `Promise.all`, waits for the rest before it fails, so that no command is left running.
 * @param {Promise<unknown>[]} steps
 */
export async function allOf(steps) {
  const failed = (await Promise.allSettled(steps)).find((step) => step.status === 'rejected');
  if (failed) throw failed.reason;
}

const PACKAGE_OF = /** @type {Record<string, string>} */ ({
  tsc: 'typescript',
  ng: '@angular/cli',
  depcruise: 'dependency-cruiser',
});

/**
 * An installed package's command, run by this Node: the shims in `.bin` need a shell on Windows.
 * @param {string} name
 * @param {string[]} args
 * @returns {Command}
 */
export function packageCommand(name, ...args) {
  const require = createRequire(join(ROOT, 'frontend/package.json'));
  const packageName = PACKAGE_OF[name] ?? name;
  // Not `require.resolve`, since some packages do not export their manifest.
  const manifest = (require.resolve.paths(packageName) ?? [])
    .map((folder) => join(folder, packageName, 'package.json'))
    .find(existsSync);
  if (!manifest) throw new ScriptFailure(`${packageName} is not installed. Run npm install.`);
  const { bin } = require(manifest);
  return [process.execPath, join(dirname(manifest), bin[name] ?? bin), ...args];
}

/**
 * @param {string} path
 * @returns {Buffer | undefined}
 */
export function readIfPresent(path) {
  try {
    return readFileSync(path);
  } catch (error) {
    if (/** @type {NodeJS.ErrnoException} */ (error).code === 'ENOENT') return undefined;
    throw error;
  }
}
