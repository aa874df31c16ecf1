import { inject, Injectable } from '@angular/core';
import { Api } from '../api/api';
import type { Job, JobPage } from '../api/types';
import { Live } from '../live/live';
import { liveQuery } from '../live/live-query';
import { downloadArgs, isActive } from './download-job';
import { withActiveChange } from './job-pages';

/** The head of the download queue, kept current. */
@Injectable()
export class DownloadQueue {
  private readonly api = inject(Api);

  readonly active = liveQuery({
    load: () =>
      this.api.get<JobPage>('jobs', { queue: 'downloads', status: 'queued,running', limit: 10 }),
    refreshOn: ['jobs-queued'],
  });

  constructor() {
    inject(Live).on('job', ({ job }) => {
      if (downloadArgs(job)) this.follow(job);
    });
  }

  private follow(job: Job): void {
    const { items = [], total = 0 } = this.active.value() ?? {};
    const isNew = !items.some(({ id }) => id === job.id);
    const leavesGap = !isActive(job) && total > items.length;
    this.active.patch((page) => withActiveChange(page, job));
    // Only the server knows a new job's place, and which job moves up into view.
    if (isNew || leavesGap) this.active.refresh();
  }
}
