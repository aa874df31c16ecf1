import { inject } from '@angular/core';
import { Api } from '../api/api';
import type { Query } from '../api/query';
import type { Backlog, Overview } from '../api/types';
import { Live } from '../live/live';
import { liveQuery } from '../live/live-query';

export function overviewQuery(): Query<Overview> {
  const api = inject(Api);
  const { timeZone } = new Intl.DateTimeFormat().resolvedOptions();
  return followWork(() => api.get<Overview>('overview', { timeZone }));
}

export function backlogQuery(): Query<Backlog> {
  const api = inject(Api);
  return followWork(() => api.get<Backlog>('downloads/backlog'));
}

/** Only the server can count a library. A job's progress changes no count, so costs no request. */
function followWork<T>(load: () => Promise<T>): Query<T> {
  const query = liveQuery({ load, refreshOn: ['media', 'library', 'system', 'jobs-queued'] });
  inject(Live).on('job', ({ job }) => {
    if (job.status !== 'running') query.refresh();
  });
  return query;
}
