import { inject } from '@angular/core';
import type { Query } from '../api/query';
import { Live } from '../live/live';
import { liveQuery } from '../live/live-query';
import { downloadArgs, needsReview } from '../queue/download-job';

/**
 * A query that follows whatever can bring a title into review, or take out one that it `holds`.
 * The rest of a running backlog leaves it alone.
 */
export function reviewQuery<T>(
  load: () => Promise<T>,
  holds: (mediaId: number) => boolean = () => true,
): Query<T> {
  const query = liveQuery({ load, refreshOn: ['library'] });
  const live = inject(Live);
  live.on('media', ({ items }) => {
    if (items.some(({ id, status }) => status === 'review' || holds(id))) query.refresh();
  });
  // A season or an extra comes and goes without a change to its title's status.
  live.on('job', ({ job }) => {
    const args = job.status !== 'running' && downloadArgs(job);
    if (args && (needsReview(job) || holds(args.mediaId))) query.refresh();
  });
  return query;
}
