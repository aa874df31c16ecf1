import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { MatButton } from '@angular/material/button';
import { Api } from '../api/api';
import type { JobPage } from '../api/types';
import { Live } from '../live/live';
import { liveQuery } from '../live/live-query';
import { SystemState } from '../shell/system-state';
import { EmptyState } from '../ui/empty-state';
import { Icon } from '../ui/icon';
import { LoadState } from '../ui/load-state';
import { Notice } from '../ui/notice';
import { Toasts } from '../ui/toasts';
import { downloadArgs, isActive } from './download-job';
import { DownloadQueue } from './download-queue';
import { JobList } from './job-list';
import { withFinished } from './job-pages';
import { PreviewList } from './preview-list';

const FINISHED_SHOWN = 25;

@Component({
  selector: 'app-queue-page',
  imports: [EmptyState, Icon, JobList, LoadState, MatButton, Notice, PreviewList],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'page narrow' },
  templateUrl: './queue-page.html',
})
export class QueuePage {
  private readonly api = inject(Api);
  private readonly toasts = inject(Toasts);

  protected readonly system = inject(SystemState).current;
  protected readonly active = inject(DownloadQueue).active;
  protected readonly finished = liveQuery({
    load: () =>
      this.api.get<JobPage>('jobs', {
        queue: 'downloads',
        status: 'completed,failed,cancelled',
        limit: FINISHED_SHOWN,
      }),
  });

  constructor() {
    inject(Live).on('job', ({ job }) => {
      if (!downloadArgs(job) || isActive(job)) return;
      this.finished.patch((page) => withFinished(page, job, FINISHED_SHOWN));
    });
  }

  protected downloadMissing(): Promise<void> {
    return this.toasts.report(
      this.api.post('tasks/download-missing/run'),
      'Looking for missing trailers.',
    );
  }
}
