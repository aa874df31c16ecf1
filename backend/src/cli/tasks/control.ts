import { describeSchedule, type Scheduler, type Task } from '../../scheduler/index.js';
import { printable } from '../printable.js';
import type { Flags } from './flags.js';
import { findTask, listAll, type Places } from './places.js';

export async function list(places: Places, { json }: Flags): Promise<void> {
  const tasks = (await listAll(places)).map(({ place, task }) => ({ ...task, store: place.alias }));
  if (json) return console.log(JSON.stringify(tasks, null, 2));
  if (tasks.length === 0) return console.log('There are no tasks.');
  const rows = tasks.map(({ id, name, schedule, paused, nextRunAt, store }) => {
    const next = paused ? 'paused' : (nextRunAt?.toISOString() ?? 'never');
    return [id, name, describeSchedule(schedule), next, store].map(printable);
  });
  console.log(toTable([['ID', 'NAME', 'SCHEDULE', 'NEXT RUN', 'STORE'], ...rows]));
}

export const pause = control('Paused', (scheduler, id) => scheduler.pauseTask(id));
export const resume = control('Resumed', (scheduler, id) => scheduler.resumeTask(id));
export const remove = control('Removed', async (scheduler, id) => {
  await scheduler.removeTask(id);
  return undefined;
});

function control(
  done: string,
  change: (scheduler: Scheduler, id: string) => Promise<Task | undefined>,
) {
  return async (places: Places, { json }: Flags, idOrName: string): Promise<void> => {
    const { place, task } = await findTask(places, idOrName);
    const changed = (await change(place.scheduler, task.id)) ?? task;
    if (json) console.log(JSON.stringify({ ...changed, store: place.alias }, null, 2));
    else console.log(printable(`${done} ${task.name} (${task.id}).`));
  };
}

function toTable(rows: string[][]): string {
  const widths: number[] = [];
  for (const row of rows) {
    row.forEach((cell, column) => (widths[column] = Math.max(widths[column] ?? 0, cell.length)));
  }
  const pad = (cell: string, column: number): string => cell.padEnd(widths[column] ?? 0);
  return rows.map((row) => row.map(pad).join('  ').trimEnd()).join('\n');
}
