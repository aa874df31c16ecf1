import { once } from 'node:events';
import { watchFile } from 'node:fs';
import { messageOf, Problem } from '../../problem.js';
import { loadExport } from '../../scheduler/executors/exports.js';
import type { Scheduler } from '../../scheduler/index.js';
import { printable } from '../printable.js';
import { stopSignal } from '../process.js';
import { saveTasks } from './add.js';
import type { Flags } from './flags.js';
import { readJobFile, toJobList } from './job-file.js';
import { listAll, type Place, type Places } from './places.js';
import { toReference } from './reference.js';

export async function start(places: Places, given: Flags): Promise<void> {
  const [first] = places;
  const flags = first.remake ? given : withoutSources(given);
  const interval = Number(flags.watchInterval) * 1000;
  if (!(interval >= 1 && interval < 2 ** 31)) {
    throw new Problem('invalid', '--watch-interval must be a number of seconds, such as 0.5.');
  }
  const files = [flags.config, flags.module && toReference(flags.module).module];
  if (flags.watch && !files.some(Boolean)) {
    throw new Problem('invalid', '--watch needs a --module or a --config to watch.');
  }

  await register(first.scheduler, flags);
  const tasks = count((await listAll(places)).length);
  if (!flags.standalone && !flags.watch) {
    return console.log(`Checked and stored: ${tasks} in all. Add --standalone to run them here.`);
  }

  const stopped = once(stopSignal(), 'abort');
  for (const { scheduler } of places) await announcing(scheduler).start();
  let reloads = Promise.resolve();
  const changed = (): void => void (reloads = reloads.then(() => reload(first, flags)));
  // Polling, because editors replace a file, and events do not cross mounts or shares.
  for (const file of flags.watch ? files : []) if (file) watchFile(file, { interval }, changed);
  // Signal handlers do not keep a process alive, and a program's own scheduler may not either.
  setInterval(() => undefined, 2 ** 30);
  console.log(`Running ${tasks}. Press Ctrl+C to stop.`);
  await stopped;
  await reloads;
}

function withoutSources({ module, config, watch, store, ...flags }: Flags): Flags {
  if (module || config || watch || store) {
    console.error('With --bootstrap, --store, --module, --config and --watch are ignored.');
  }
  return { ...flags, standalone: flags.standalone || watch };
}

async function register(scheduler: Scheduler, flags: Flags): Promise<void> {
  const tasks = flags.config === undefined ? [] : await readJobFile(flags.config, flags);
  if (flags.module !== undefined) {
    const reference = toReference(flags.module);
    const registry = await loadExport(reference);
    if (typeof registry !== 'function') {
      tasks.push(...(await toJobList(registry, reference.module, flags)));
    } else {
      await (async () => registry(scheduler))().catch((cause: unknown) => {
        throw new Problem('invalid', printable(`${flags.module}: ${messageOf(cause)}`), { cause });
      });
    }
  }
  await saveTasks(scheduler, tasks);
}

/** A new scheduler takes over, so that no old handler or listener lingers. */
async function reload(place: Place, flags: Flags): Promise<void> {
  const [old, fresh] = [place.scheduler, place.remake?.()];
  if (!fresh) return;
  try {
    await register(fresh, flags);
    const [before, after] = [await declaredIds(old), await declaredIds(fresh)];
    await old.stop();
    place.scheduler = announcing(fresh);
    for (const id of before) if (!after.includes(id)) await fresh.removeTask(id);
    await fresh.start();
    console.log(`Reloaded ${count(after.length)}.`);
  } catch (error) {
    console.error(`Not reloaded. ${printable(messageOf(error))}`);
  }
}

async function declaredIds(scheduler: Scheduler): Promise<string[]> {
  return (await scheduler.listTasks()).filter((task) => task.declared).map((task) => task.id);
}

function announcing(scheduler: Scheduler): Scheduler {
  for (const event of ['job:completed', 'job:failed', 'job:cancelled'] as const) {
    scheduler.on(event, ({ id, label, handler, status, error }) => {
      console.log(
        printable(`${label ?? handler} (job ${id}) ${status}${error ? `: ${error}` : ''}`),
      );
    });
  }
  return scheduler;
}

function count(tasks: number): string {
  return `${tasks} task${tasks === 1 ? '' : 's'}`;
}
