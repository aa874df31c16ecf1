import type { JobPageQuery, JobRecord } from '../store.js';

export function listJobs(
  jobs: Iterable<JobRecord>,
  query: JobPageQuery,
): { items: JobRecord[]; total: number } {
  const search = query.search?.toLowerCase();
  const found = [...jobs].filter(
    (job) =>
      (query.status?.includes(job.status) ?? true) &&
      (query.queue ?? job.queue) === job.queue &&
      (query.handler ?? job.handler) === job.handler &&
      (query.taskId ?? job.taskId) === job.taskId &&
      (!query.dead || job.deadAt !== null) &&
      (!search ||
        [job.label, job.handler, job.error].some((text) => text?.toLowerCase().includes(search))),
  );
  const items = found.sort(inListOrder).slice(query.offset, query.offset + query.limit);
  return { items, total: found.length };
}

function inListOrder(a: JobRecord, b: JobRecord): number {
  const older = Number(a.id) - Number(b.id);
  const by = (time: 'startedAt' | 'waitUntil' | 'finishedAt') => (a[time] ?? 0) - (b[time] ?? 0);
  if (sectionOf(a) !== sectionOf(b)) return sectionOf(a) - sectionOf(b);
  if (a.status === 'running') return by('startedAt') || older;
  if (a.status === 'queued') return by('waitUntil') || b.priority - a.priority || older;
  return -(by('finishedAt') || older);
}

function sectionOf({ status }: JobRecord): number {
  if (status === 'running') return 0;
  return status === 'queued' ? 1 : 2;
}
