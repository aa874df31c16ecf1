import { readFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import { execa } from 'execa';
import { decodeText } from '../src/files/decode.js';
import { messageOf } from '../src/problem.js';
import { builtUrl } from './built.js';
import { printFigures, rounded, type Figure } from './figures.js';

interface Outcome {
  good: string[];
  pick: string | null;
}

const TARGETS = { precision: 0.99, recall: 0.96, msPerCase: 3 };

/** Measures the built `teasarr pick` on cases whose `good` lists the right answers. */
async function measure(file: string): Promise<Figure[]> {
  const cases = decodeText(await readFile(file))
    .split('\n')
    .filter((line) => line.trim() !== '')
    .map((line) => JSON.parse(line) as { good?: string[] });
  if (cases.length === 0 || cases.some(({ good }) => !good))
    throw new Error('Every case needs a "good" list.');

  const input = cases.map((each) => JSON.stringify({ ...each, good: undefined })).join('\n');
  const cli = fileURLToPath(builtUrl('cli/main.js'));
  const { stdout, durationMs } = await execa(process.execPath, [cli, 'pick'], { input });
  const outcomes = stdout.split('\n').map((line, at) => ({
    good: cases[at]?.good ?? [],
    pick: (JSON.parse(line) as Pick<Outcome, 'pick'>).pick,
  }));
  const allowedMs = TARGETS.msPerCase * Math.max(cases.length, 1000);
  return [
    ...accuracy('all', outcomes),
    ...accuracy(
      'odd lines',
      outcomes.filter((_, at) => at % 2 === 0),
    ),
    ...accuracy(
      'even lines',
      outcomes.filter((_, at) => at % 2 === 1),
    ),
    {
      name: `time, ${cases.length} cases`,
      value: `${rounded(durationMs / 1000)} s`,
      target: { text: `under ${rounded(allowedMs / 1000)} s`, met: durationMs < allowedMs },
    },
  ];
}

function accuracy(part: string, outcomes: Outcome[]): Figure[] {
  const right = outcomes.filter(({ good, pick }) => pick !== null && good.includes(pick)).length;
  const figure = (name: 'precision' | 'recall', total: number): Figure => ({
    name: `${name}, ${part}`,
    value: total > 0 ? `${((100 * right) / total).toFixed(1)}%` : 'none',
    beside: `${right} of ${total}`,
    ...(part === 'all' && {
      target: { text: `at least ${100 * TARGETS[name]}%`, met: right / total >= TARGETS[name] },
    }),
  });
  return [
    figure('precision', outcomes.filter(({ pick }) => pick !== null).length),
    figure('recall', outcomes.filter(({ good }) => good.length > 0).length),
  ];
}

try {
  const [file] = process.argv.slice(2);
  if (!file) throw new Error('Usage: npx tsx backend/bench/picks.ts CASES.jsonl');
  const figures = await measure(file);
  printFigures('picks', figures);
  if (figures.some(({ target }) => target && !target.met)) process.exitCode = 1;
} catch (error) {
  console.error(messageOf(error));
  process.exitCode = 1;
}
