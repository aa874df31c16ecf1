import { chmodSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { mustRun, packageCommand, readIfPresent, ROOT, ScriptFailure } from '../script.js';
import { hashInputs, publish } from './folders.js';
import { withLock } from './lock.js';
import { precompress } from './precompress.js';

const SHARED_INPUTS = ['package-lock.json', 'backend/scripts/building'];

/** @typedef {{ inputs: string[], compile: (draft: string) => Promise<void> }} Half */

/** @type {Record<string, Half>} */
const HALVES = {
  backend: {
    inputs: ['backend/src', 'backend/tsconfig.json', 'backend/tsconfig.build.json'],
    async compile(draft) {
      const tsc = packageCommand('tsc', '-p', 'backend/tsconfig.build.json', '--outDir', draft);
      await mustRun(tsc, 'The backend did not compile; the errors are above.');
      chmodSync(join(draft, 'cli/main.js'), 0o755);
    },
  },
  frontend: {
    inputs: ['frontend'],
    async compile(draft) {
      const ng = packageCommand('ng', 'build', '--output-path', draft);
      const cwd = join(ROOT, 'frontend');
      await mustRun(ng, 'The frontend did not compile; the errors are above.', { cwd });
      await precompress(join(draft, 'browser'));
    },
  },
};

/** @param {string[]} [names] The halves to build; both when none is named. */
export async function build(names = []) {
  for (const name of names.length > 0 ? names : Object.keys(HALVES)) {
    const half = Object.hasOwn(HALVES, name) && HALVES[name];
    if (!half)
      throw new ScriptFailure(`Cannot build "${name}": name backend, frontend or neither.`);
    await buildHalf(name, half);
  }
}

/**
 * Compiles into a draft, so that a failed build leaves the last good one in place.
 * @param {string} name
 * @param {Half} half
 */
async function buildHalf(name, { inputs, compile }) {
  const dist = join(ROOT, name, 'dist');
  const stamp = join(dist, '.inputs');
  const workspace = join(ROOT, name, '.build');
  const draft = join(workspace, 'dist');
  const currentHash = () => hashInputs(ROOT, [...SHARED_INPUTS, ...inputs]);
  const isBuilt = (/** @type {string} */ hash) => readIfPresent(stamp)?.toString() === hash;

  if (isBuilt(currentHash())) return;
  await withLock(join(workspace, 'lock'), async () => {
    // Whoever held the lock may have just built the same thing.
    const hash = currentHash();
    if (isBuilt(hash)) return;
    console.log(`Building the ${name}.`);
    try {
      rmSync(draft, { recursive: true, force: true });
      await compile(draft);
      rmSync(stamp, { force: true });
      publish(draft, dist);
      writeFileSync(stamp, hash);
    } finally {
      rmSync(draft, { recursive: true, force: true });
    }
  });
}
