import { mkdtemp, rm } from 'node:fs/promises';
import { availableParallelism, cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { ScriptFailure } from '../scripts/script.js';
import { printFigures, type Figure } from './figures.js';

/** Each is handed an empty folder of its own. */
type Benchmark = (folder: string) => Promise<Figure[]>;

const BENCHMARKS: Record<string, () => Promise<Benchmark>> = {
  download: async () => (await import('./download.js')).benchDownload,
  library: async () => (await import('./library.js')).benchLibrary,
  queries: async () => (await import('./queries.js')).benchQueries,
  scheduler: async () => (await import('./scheduler.js')).benchScheduler,
  ui: async () => (await import('./ui.js')).benchUi,
};

/** Runs the named benchmarks, or all. The exit code says whether every target was met. */
export async function runBenchmarks(names: string[]): Promise<void> {
  const known = Object.keys(BENCHMARKS);
  const unknown = names.find((name) => !known.includes(name));
  if (unknown)
    throw new ScriptFailure(`There is no "${unknown}". Choose from ${known.join(', ')}.`);

  console.log(`Node ${process.version}, ${availableParallelism()} cores, ${cpus()[0]?.model}`);
  for (const [name, load] of Object.entries(BENCHMARKS)) {
    if (names.length > 0 && !names.includes(name)) continue;
    const folder = await mkdtemp(join(tmpdir(), 'teasarr-bench-'));
    try {
      const figures = await (await load())(folder);
      printFigures(name, figures);
      if (figures.some(({ target }) => target && !target.met)) process.exitCode = 1;
    } finally {
      await rm(folder, { recursive: true, force: true });
    }
  }
}
