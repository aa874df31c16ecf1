import { inject } from '@angular/core';
import type { Query } from '../api/query';
import { Live } from '../live/live';
import { liveQuery } from '../live/live-query';
import { downloadArgs } from '../queue/download-job';

/** A query that follows whatever can bring a title into review, or take it out. */
export function reviewQuery<T>(load: () => Promise<T>): Query<T> {
  const query = liveQuery({ load, refreshOn: ['library', 'media'] });
  // A season or an extra comes and goes without a change to its title's status.
  inject(Live).on('job', ({ job }) => {
    if (downloadArgs(job) && job.status !== 'running') query.refresh();
  });
  return query;
}
