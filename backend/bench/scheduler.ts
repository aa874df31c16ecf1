import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { execa } from 'execa';
import { builtUrl } from './built.js';
import { startBullMq, startTeasarr, type Contender } from './contenders.js';
import { median, rounded, timed, type Figure } from './figures.js';

const JOBS = 5000;
const ROUNDS = 5;

export async function benchScheduler(folder: string): Promise<Figure[]> {
  const ours = await startTeasarr(join(folder, 'scheduler.db'));
  try {
    const compared = await againstBullMq(ours);
    return [...compared, await growth(ours), await idleCost(join(folder, 'idle.db'))];
  } finally {
    await ours.close();
  }
}

async function againstBullMq(ours: Contender): Promise<Figure[]> {
  const theirs = await startBullMq();
  /** The two take turns, so that whatever else the machine does falls on both. */
  async function compare(measure: (contender: Contender) => Promise<number>) {
    const results = { ours: [] as number[], theirs: [] as number[] };
    for (let round = 0; round < ROUNDS; round++) {
      results.ours.push(await measure(ours));
      results.theirs.push(await measure(theirs));
    }
    return [median(results.ours), median(results.theirs)] as const;
  }

  try {
    const figures: Figure[] = [];
    for (const [how, add] of Object.entries({ 'one at a time': addEach, 'in bulk': addAll })) {
      const [mine, rival] = await compare((contender) => throughput(contender, add));
      figures.push({
        name: `Jobs a second, added ${how}`,
        value: rounded(mine),
        beside: `BullMQ ${rounded(rival)} (${rounded(mine / rival)} times)`,
        target: { text: 'at least 1.5 times', met: mine >= 1.5 * rival },
      });
    }
    const [mine, rival] = await compare(latency);
    figures.push({
      name: 'From adding to starting',
      value: `${rounded(mine)} ms`,
      beside: `BullMQ ${rounded(rival)} ms`,
      target: { text: 'no slower', met: mine <= rival },
    });
    return figures;
  } finally {
    await theirs.close();
  }
}

async function addEach(contender: Contender): Promise<void> {
  for (let added = 0; added < JOBS; added++) await contender.add();
}

function addAll(contender: Contender): Promise<unknown> {
  return contender.addMany(JOBS);
}

async function throughput(contender: Contender, add: (to: Contender) => Promise<unknown>) {
  const time = await timed(() => Promise.all([contender.completed(JOBS), add(contender)]));
  return (1000 * JOBS) / time;
}

async function latency(contender: Contender): Promise<number> {
  const waits: number[] = [];
  for (let job = 0; job < 100; job++) {
    await sleep(2);
    const start = performance.now();
    contender.onStart = () => void waits.push(performance.now() - start);
    await Promise.all([contender.completed(1), contender.add()]);
  }
  contender.onStart = () => {};
  return median(waits);
}

/** The cost of a job with a short queue behind it, and with a long one. */
async function growth(contender: Contender): Promise<Figure> {
  async function microsecondsEach(queued: number): Promise<number> {
    await contender.pause();
    await contender.addMany(queued);
    const time = await timed(() => Promise.all([contender.completed(queued), contender.resume()]));
    return (1000 * time) / queued;
  }
  const shortRuns: number[] = [];
  for (let round = 0; round < ROUNDS; round++) shortRuns.push(await microsecondsEach(1000));
  const [short, long] = [median(shortRuns), await microsecondsEach(100_000)];
  return {
    name: 'Cost of a job, 100,000 queued',
    value: `${rounded(long)} µs`,
    beside: `1,000 queued: ${rounded(short)} µs`,
    target: { text: 'within 1.5 times', met: long <= 1.5 * short },
  };
}

/** Of a process that holds nothing else. The median leaves out V8 shrinking its heap. */
async function idleCost(file: string): Promise<Figure> {
  const program = `
    import { setTimeout as sleep } from 'node:timers/promises';
    const { Scheduler, openStore } = await import(${JSON.stringify(builtUrl('scheduler/index.js'))});
    const scheduler = new Scheduler({ store: await openStore('sqlite:///' + process.argv[1]) });
    await scheduler.schedule({ id: 'hourly', handler() {}, schedule: { every: '1h' } });
    await scheduler.start();
    for (let round = 0; round < ${ROUNDS}; round++) {
      const before = process.cpuUsage();
      await sleep(5000);
      const { user, system } = process.cpuUsage(before);
      console.log((user + system) / 50_000);
    }
    await scheduler.stop();`;
  const args = ['--input-type=module', '--eval', program, file];
  const percent = median((await execa(process.execPath, args, { lines: true })).stdout.map(Number));
  return {
    name: 'CPU when idle',
    value: `${rounded(percent)}% of a core`,
    target: { text: 'under 0.1%', met: percent < 0.1 },
  };
}
