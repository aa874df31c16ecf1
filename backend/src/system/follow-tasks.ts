import { followScheduler, taskToJson, type SchedulerEventJson } from '../scheduler/http/index.js';
import type { Scheduler } from '../scheduler/index.js';

const GAP = 2000;

/**
 * Tells of what `teasarr tasks` changes, until it is stopped. That command writes straight to the
 * store, which raises no event in this process.
 */
export function followStoredTasks(
  scheduler: Scheduler,
  tell: (event: SchedulerEventJson) => void,
): () => void {
  let known: Map<string, string> | undefined;

  const look = async (): Promise<void> => {
    const tasks = (await scheduler.listTasks()).map(taskToJson);
    const before = known;
    known = new Map(tasks.map((task) => [task.id, JSON.stringify(task)]));
    if (!before) return;
    for (const task of tasks) {
      if (before.get(task.id) !== known.get(task.id)) tell({ type: 'task', task });
    }
    for (const id of before.keys()) if (!known.has(id)) tell({ type: 'task-removed', id });
  };
  // What a failed read missed, the next one finds.
  const tryToLook = (): void => void look().catch(() => undefined);

  const unfollow = followScheduler(scheduler, (event) => {
    if (event.type === 'task') known?.set(event.task.id, JSON.stringify(event.task));
    if (event.type === 'task-removed') known?.delete(event.id);
  });
  const timer = setInterval(tryToLook, GAP).unref();
  tryToLook();

  return () => {
    clearInterval(timer);
    unfollow();
  };
}
