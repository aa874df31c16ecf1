import type { Job, JobPage } from '../api/types';
import { isActive } from './download-job';

/** The queue after a change to a job that is on show. Running jobs come first. */
export function withActiveChange(page: JobPage, job: Job): JobPage {
  const items = page.items
    .map((item) => (item.id === job.id ? job : item))
    .filter(isActive)
    .sort((a, b) => Number(b.status === 'running') - Number(a.status === 'running'));
  return { items, total: page.total - (page.items.length - items.length) };
}

export function withFinished(page: JobPage, job: Job, limit: number): JobPage {
  const others = page.items.filter(({ id }) => id !== job.id);
  const total = page.total + (others.length === page.items.length ? 1 : 0);
  return { items: [job, ...others].slice(0, limit), total };
}
