import { messageOf, Problem } from '../../problem.js';
import type { Scheduler, Task, TaskOptions } from '../../scheduler/index.js';
import { printable } from '../printable.js';
import { chooseExecutors } from './executor-flags.js';
import type { Flags } from './flags.js';
import { toTaskOptions } from './job-spec.js';
import type { Places } from './places.js';

export async function add([place]: Places, flags: Flags, handler: string): Promise<void> {
  const { id, name, cron, interval, at, timeout, retries } = flags;
  const [args, kwargs] = [parseJson(flags.args, '--args'), parseJson(flags.kwargs, '--kwargs')];
  const options = await toTaskOptions(
    { handler, id, name, cron, interval, at, args, kwargs, timeout, retries },
    {
      folder: process.cwd(),
      executors: chooseExecutors(flags.executor),
      timeZone: flags.timezone,
      label: (field) => (field === 'handler' ? handler : `--${field}`),
    },
  );
  const [task] = await saveTasks(place.scheduler, [options]);
  console.log(flags.json ? JSON.stringify({ ...task, store: place.alias }, null, 2) : task?.id);
}

/** Refuses to overwrite a task that a program declares in its code, as Teasarr does its own. */
export async function saveTasks(scheduler: Scheduler, tasks: TaskOptions[]): Promise<Task[]> {
  const ids = new Set(tasks.map(({ id }) => id));
  const taken = (await scheduler.listTasks()).find((task) => !task.module && ids.has(task.id));
  if (taken) {
    const message = `The id "${taken.id}" belongs to a program's own task. Choose another.`;
    throw new Problem('conflict', printable(message));
  }
  const saved: Task[] = [];
  for (const options of tasks) saved.push(await scheduler.schedule(options));
  return saved;
}

function parseJson(text: string | undefined, flag: string): unknown {
  try {
    return text === undefined ? undefined : JSON.parse(text);
  } catch (cause) {
    throw new Problem('invalid', printable(`${flag} is not JSON: ${messageOf(cause)}`), { cause });
  }
}
