import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { packageCommand, readIfPresent, run } from '../script.js';
import { SEARCH_PATH } from '../set-up/machine.js';
import { verdict } from './tally.js';

const REPORTER = fileURLToPath(new URL('tally-reporter.js', import.meta.url));

/**
 * @param {string[]} args
 * @param {import('../script.js').Options} [options]
 * @returns {Promise<ReturnType<typeof verdict>>}
 */
export async function runVitest(args, options) {
  const folder = mkdtempSync(join(tmpdir(), 'teasarr-tally-'));
  const env = { TALLY_FILE: join(folder, 'tally.json'), PATH: SEARCH_PATH };
  const chosen = args.some((arg) => arg.startsWith('--reporter'));
  const reporters = [...(chosen ? [] : ['default']), REPORTER].map((name) => `--reporter=${name}`);
  try {
    const vitest = packageCommand('vitest', 'run', ...reporters, ...args);
    const exitCode = await run(vitest, { ...options, env });
    const counts = readIfPresent(env.TALLY_FILE);
    return verdict(counts && JSON.parse(counts.toString()), exitCode);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
