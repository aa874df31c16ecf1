import { join } from 'node:path';
import { ScriptFailure } from '../scripts/script.js';
import { percentile, rounded, type Figure } from './figures.js';
import { runLibrary, type LibraryRun } from './library-runs.js';

const SIZES = '1000,10000,100000';
const TARGETS = { first: 5, repeated: 2, latencyMs: 100, startMs: 1000, idleMb: 130, growth: 1.2 };
/** Below this, starting cold outweighs the work, so the ratios to the floor are only shown. */
const RATIOS_FROM = 10_000;
const DURING = { sync: 'the first sync', scan: 'a later sync and scan', encode: 'an encode' };

/** Sync and scan on the built server. `BENCH_FILMS=1000,5000` chooses other sizes. */
export async function benchLibrary(folder: string): Promise<Figure[]> {
  const sizes = (process.env.BENCH_FILMS || SIZES).split(',').map(Number);
  if (!sizes.every((size) => Number.isInteger(size) && size > 0))
    throw new ScriptFailure(`BENCH_FILMS takes numbers with commas between, such as ${SIZES}.`);
  if (process.platform !== 'linux')
    throw new ScriptFailure('The library benchmark reads memory from /proc, so it needs Linux.');

  const figures: Figure[] = [];
  let smaller: LibraryRun | undefined;
  for (const count of sizes.toSorted((a, b) => a - b)) {
    const run = await runLibrary(join(folder, String(count)), count);
    const own = [...times(run), ...(smaller ? growth(smaller, run) : []), ...latencies(run)];
    for (const figure of [...own, ...footprint(run)])
      figures.push({ ...figure, name: `${count.toLocaleString('en')}: ${figure.name}` });
    smaller = run;
  }
  return figures;
}

function times(run: LibraryRun): Figure[] {
  const { count, floor, written } = run;
  const rows = Object.values(written).reduce((sum, each) => sum + each, 0);
  return [
    ...(['first', 'repeated'] as const).map((which) => ({
      name: `${which} sync and scan`,
      value: `${rounded(run[which])} ms`,
      beside: `floor ${rounded(floor)} ms (${rounded(run[which] / floor)} times)`,
      ...(count >= RATIOS_FROM && {
        target: {
          text: `at most ${TARGETS[which]} times`,
          met: run[which] <= TARGETS[which] * floor,
        },
      }),
    })),
    {
      name: 'rows that the repeats write',
      value: String(rows),
      beside: Object.keys(written).join(', '),
      target: { text: 'none', met: rows === 0 },
    },
  ];
}

function growth(smaller: LibraryRun, run: LibraryRun): Figure[] {
  const limit = (TARGETS.growth * run.count) / smaller.count;
  return (['first', 'repeated'] as const).map((which) => ({
    name: `${which}, against ${rounded(smaller.count)}`,
    value: `${rounded(run[which] / smaller[which])} times`,
    beside: `floor ${rounded(run.floor / smaller.floor)} times`,
    target: { text: `at most ${rounded(limit)} times`, met: run[which] <= limit * smaller[which] },
  }));
}

function latencies(run: LibraryRun): Figure[] {
  return (['sync', 'scan', 'encode'] as const).map((work) => {
    const waits = run.latencies[work];
    const most = percentile(waits, 0.99);
    return {
      name: `99% of requests in ${DURING[work]}`,
      value: `${rounded(most)} ms`,
      beside: `slowest of ${waits.length}: ${rounded(percentile(waits, 1))} ms`,
      target: { text: `under ${TARGETS.latencyMs} ms`, met: most < TARGETS.latencyMs },
    };
  });
}

function footprint({ count, start, idle, peak }: LibraryRun): Figure[] {
  const under = (name: string, value: number, limit: number, unit: string): Figure => ({
    name,
    value: `${rounded(value)} ${unit}`,
    target: { text: `under ${rounded(limit)} ${unit}`, met: value < limit },
  });
  return [
    under('start to healthy', start, TARGETS.startMs, 'ms'),
    under('memory when idle', idle, TARGETS.idleMb, 'MB'),
    under('memory at its peak', peak, count > 10_000 ? 350 : 200, 'MB'),
  ];
}
