import { isActive } from '../api/job';
import type { Job, JobPage } from '../api/types';
import { withoutItem } from '../live/patches';

/**
 * The head of the queue after a change to any job. While part of the queue is out of view, a job
 * that is not on show may or may not have been counted, so the total is the server's to give.
 */
export function withActiveChange(page: JobPage, job: Job, limit: number): JobPage {
  const others = page.items.filter(({ id }) => id !== job.id);
  const unseen = page.total - page.items.length;
  const last = page.items.at(-1);
  const isInView = isActive(job) && (unseen <= 0 || (last && inRunningOrder(job, last) <= 0));
  const items = isInView ? [...others, job].sort(inRunningOrder) : others;
  return { items: items.slice(0, limit), total: unseen > 0 ? page.total : items.length };
}

export function withFinished(page: JobPage, job: Job, limit: number): JobPage {
  const others = page.items.filter(({ id }) => id !== job.id);
  const total = page.total + (others.length === page.items.length ? 1 : 0);
  return { items: [job, ...others].slice(0, limit), total };
}

export function withoutJob(page: JobPage, job: Pick<Job, 'id'>): JobPage {
  const items = withoutItem(page.items, job);
  return { items, total: page.total - (page.items.length - items.length) };
}

/** The server's order: running, then ready by priority and age, then those that wait for a time. */
function inRunningOrder(a: Job, b: Job): number {
  const [first, second] = [rank(a), rank(b)];
  return first.map((value, index) => value - (second[index] ?? 0)).find(Boolean) ?? 0;
}

function rank({ id, status, priority, runAt, startedAt }: Job): number[] {
  if (status === 'running') return [0, Date.parse(startedAt ?? runAt), 0, Number(id)];
  const due = Date.parse(runAt);
  // The server's clock may run a little ahead of the viewer's.
  return [1, due > Date.now() + 60_000 ? due : 0, -priority, Number(id)];
}
