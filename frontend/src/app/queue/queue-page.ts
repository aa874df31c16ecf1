import { ChangeDetectionStrategy, Component, computed, inject, signal } from '@angular/core';
import { MatButton } from '@angular/material/button';
import { Api } from '../api/api';
import { isActive } from '../api/job';
import type { JobPage } from '../api/types';
import { Live } from '../live/live';
import { liveQuery } from '../live/live-query';
import { SystemState } from '../shell/system-state';
import { EmptyState } from '../ui/empty-state';
import { Icon } from '../ui/icon';
import { LoadState } from '../ui/load-state';
import { Moment } from '../ui/moment';
import { Notice } from '../ui/notice';
import { PageHeader } from '../ui/page-header';
import { Toasts } from '../ui/toasts';
import { activeDownloads } from './active-downloads';
import { downloadArgs } from './download-job';
import { DownloadQueue } from './download-queue';
import { JobList } from './job-list';
import { withFinished } from './job-pages';
import { PreviewList } from './preview-list';

const PAGE_SIZE = 25;
/** Keeps the page light under any backlog. */
const MOST_SHOWN = 200;

@Component({
  selector: 'app-queue-page',
  imports: [
    EmptyState,
    Icon,
    JobList,
    LoadState,
    MatButton,
    Moment,
    Notice,
    PageHeader,
    PreviewList,
  ],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'page narrow' },
  templateUrl: './queue-page.html',
})
export class QueuePage {
  private readonly api = inject(Api);
  private readonly toasts = inject(Toasts);
  private readonly whole = inject(DownloadQueue).active.value;

  protected readonly system = inject(SystemState).current;
  protected readonly paused = computed(() => this.system()?.queuePaused ?? false);
  protected readonly queued = computed(() => this.whole()?.total ?? 0);
  protected readonly running = computed(
    () => this.whole()?.items.filter(({ status }) => status === 'running').length ?? 0,
  );

  protected readonly pageSize = PAGE_SIZE;
  protected readonly mostShown = MOST_SHOWN;
  protected readonly limit = signal(PAGE_SIZE);
  protected readonly search = signal('');
  protected readonly active = activeDownloads(() => ({
    limit: this.limit(),
    q: this.search(),
  }));
  protected readonly finished = liveQuery({
    load: () =>
      this.api.get<JobPage>('jobs', {
        queue: 'downloads',
        status: 'completed,failed,cancelled',
        limit: PAGE_SIZE,
      }),
  });

  constructor() {
    inject(Live).on('job', ({ job }) => {
      if (!downloadArgs(job) || isActive(job)) return;
      this.finished.patch((page) => withFinished(page, job, PAGE_SIZE));
    });
  }

  protected find(words: string): void {
    this.search.set(words.trim());
    this.limit.set(PAGE_SIZE);
    this.active.refresh();
  }

  protected showMore(): void {
    this.limit.update((limit) => limit + PAGE_SIZE);
    this.active.refresh();
  }

  protected togglePause(): Promise<void> {
    return this.toasts.report(this.api.post(`downloads/${this.paused() ? 'resume' : 'pause'}`));
  }

  protected downloadMissing(): Promise<void> {
    return this.toasts.report(
      this.api.post('tasks/download-missing/run'),
      'Looking for missing trailers.',
    );
  }
}
