import { randomInt } from 'node:crypto';
import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Command, InvalidArgumentError } from 'commander';
import { messageOf } from '../../src/problem.js';
import { MAX_FILMS, MIN_FILMS } from './plan.js';
import { soak } from './soak.js';

function between(least: number, most: number) {
  return (text: string): number => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`Give a whole number from ${least} to ${most}.`);
  };
}

const { seed, titles, inject } = new Command('npm run soak --')
  .description('Fills a library while faults strike, then checks what is left.')
  .option('--seed <number>', 'decides the faults and their order', between(0, 2 ** 32))
  .option('--titles <number>', 'how many films', between(MIN_FILMS, MAX_FILMS), 200)
  .option('--inject', 'inject the errors of a full disk, even where one can be mounted')
  .parse()
  .opts();

const options = { seed: seed ?? randomInt(1_000_000), titles, inject: Boolean(inject) };
const folder = realpathSync(mkdtempSync(join(tmpdir(), 'run-')));
const began = Date.now();
console.log(`Seed ${options.seed}, ${titles} titles.`);
console.log(`Full disks are ${inject ? 'errors injected by a preload' : 'real, on tmpfs'}.`);

const findings = await soak({ ...options, folder }).catch((error) => [messageOf(error)]);
const summary = `with seed ${options.seed}, in ${Math.round((Date.now() - began) / 1000)} s.`;
if (findings.length === 0) {
  rmSync(folder, { recursive: true, force: true });
  console.log(`Passed ${summary}`);
} else {
  console.error(`${findings.join('\n')}\nThe server's output is in ${join(folder, 'server.log')}.`);
  console.error(`Failed ${summary}`);
  process.exitCode = 1;
}
