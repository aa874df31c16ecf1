import { DestroyRef, inject } from '@angular/core';
import { Api } from '../api/api';
import { mentions } from '../api/job';
import { Query } from '../api/query';
import type { JobPage } from '../api/types';
import { Live } from '../live/live';
import { liveQuery } from '../live/live-query';
import { downloadArgs } from './download-job';
import { withActiveChange } from './job-pages';

interface View {
  limit: number;
  q?: string;
}

/**
 * The head of the download queue, patched by live events. Of the rest only the length is known.
 * Call it in an injection context, and refresh it when the view changes.
 */
export function activeDownloads(view: () => View): Query<JobPage> {
  const api = inject(Api);
  const read = (part: View) =>
    api.get<JobPage>('jobs', { queue: 'downloads', status: 'queued,running', ...part });
  const head = liveQuery({ load: () => read(view()), refreshOn: ['jobs-queued'] });

  // A query of its own, so that a burst of events costs one count.
  const count = new Query<void>();
  let counts = false;
  const recount = async (): Promise<void> => {
    const { total } = await read({ ...view(), limit: 0 });
    head.patch((page) => ({ ...page, total }));
    const shown = head.value()?.items.length ?? 0;
    if (shown < total && shown <= view().limit / 2) head.refresh();
  };

  inject(Live).on('job', ({ job }) => {
    if (!downloadArgs(job) || !mentions(job, view().q)) return;
    const { items = [], total = 0 } = head.value() ?? {};
    head.patch((page) => withActiveChange(page, job, view().limit));
    if (total <= items.length || job.status === 'running') return;
    if (counts) count.refresh();
    else count.start(recount);
    counts = true;
  });
  inject(DestroyRef).onDestroy(() => count.stop());
  return head;
}
