import { chmodSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { mustRun, packageCommand, readIfPresent, ROOT, ScriptFailure } from '../script.js';
import { bundleCommands } from './bundle.js';
import { hashInputs, publish } from './folders.js';
import { withLock } from './lock.js';
import { precompress } from './precompress.js';

const SHARED_INPUTS = ['package-lock.json', 'backend/scripts/building'];

/** @typedef {{ inputs: string[], compile: (dist: string) => Promise<void> }} Half */

/** @type {Record<string, Half>} */
const HALVES = {
  backend: {
    inputs: ['backend/src', 'backend/tsconfig.json', 'backend/tsconfig.build.json'],
    compile: compileBackend,
  },
  frontend: { inputs: ['frontend'], compile: compileFrontend },
};

/** @param {string[]} [names] The halves to build; both when none is named. */
export async function build(names = []) {
  for (const name of names.length > 0 ? names : Object.keys(HALVES)) {
    const half = Object.hasOwn(HALVES, name) && HALVES[name];
    if (!half) throw new ScriptFailure(`Cannot build "${name}": choose backend or frontend.`);
    await buildHalf(name, half);
  }
}

/**
 * @param {string} name
 * @param {Half} half
 */
async function buildHalf(name, { inputs, compile }) {
  const dist = join(ROOT, name, 'dist');
  const stamp = join(dist, '.inputs');
  const currentHash = () => hashInputs(ROOT, [...SHARED_INPUTS, ...inputs]);
  const isBuilt = (/** @type {string} */ hash) => readIfPresent(stamp)?.toString() === hash;

  if (isBuilt(currentHash())) return;
  await withLock(join(ROOT, name, '.build/lock'), async () => {
    // Whoever held the lock may have just built the same thing.
    const hash = currentHash();
    if (isBuilt(hash)) return;
    console.log(`Building the ${name}.`);
    rmSync(stamp, { force: true });
    await compile(dist);
    writeFileSync(stamp, hash);
  });
}

/**
 * Goes by way of a draft, because tsc writes even when it fails and never removes old output.
 * @param {string} dist
 */
async function compileBackend(dist) {
  const draft = join(ROOT, 'backend/.build/dist');
  rmSync(draft, { recursive: true, force: true });
  const tsc = packageCommand('tsc', '-p', 'backend/tsconfig.build.json', '--outDir', draft);
  await mustRun(tsc, 'The backend did not compile; the errors are above.');
  await bundleCommands(draft);
  chmodSync(join(draft, 'cli/main.js'), 0o755);
  publish(draft, dist);
}

/** @param {string} dist */
async function compileFrontend(dist) {
  const failure = 'The frontend did not compile; the errors are above.';
  await mustRun(packageCommand('ng', 'build'), failure, { cwd: join(ROOT, 'frontend') });
  await precompress(join(dist, 'browser'));
}
