import { inject } from '@angular/core';
import { Api } from '../api/api';
import type { Query } from '../api/query';
import type { Backlog, Overview } from '../api/types';
import { Live } from '../live/live';
import { liveQuery } from '../live/live-query';

const LONGEST_REST_MS = 5000;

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
  const query = liveQuery({
    load: sparingly(load),
    refreshOn: ['media', 'library', 'system', 'jobs-queued'],
  });
  inject(Live).on('job', ({ job }) => {
    if (job.status !== 'running') query.refresh();
  });
  return query;
}

/** Counting a huge library takes the server a while, so each answer is followed by a longer rest. */
function sparingly<T>(load: () => Promise<T>): () => Promise<T> {
  let restUntil = 0;
  return async () => {
    await new Promise((resolve) => setTimeout(resolve, restUntil - performance.now()));
    const asked = performance.now();
    const answer = await load();
    restUntil = performance.now() + Math.min(LONGEST_REST_MS, 5 * (performance.now() - asked));
    return answer;
  };
}
