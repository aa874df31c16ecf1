import {
  ChangeDetectionStrategy,
  Component,
  effect,
  inject,
  signal,
  untracked,
} from '@angular/core';
import { MatButton } from '@angular/material/button';
import { MatDialog } from '@angular/material/dialog';
import { Api } from '../api/api';
import type { JobPage } from '../api/types';
import { liveQuery } from '../live/live-query';
import { withFinished, withoutJob } from '../queue/job-pages';
import { confirmed } from '../ui/confirm-dialog';
import { EmptyState } from '../ui/empty-state';
import { LoadState } from '../ui/load-state';
import { Toasts } from '../ui/toasts';
import { EndedJobs, PAGE_SIZE } from './ended-jobs';

/** The scheduler's dead letters. */
@Component({
  selector: 'app-failed-jobs',
  imports: [EmptyState, EndedJobs, LoadState, MatButton],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'stack' },
  template: `
    @if (jobs.value(); as page) {
      @if (page.total > 0) {
        <div class="row spread">
          <p class="muted">These have no attempts left.</p>
          <button matButton="tonal" type="button" (click)="clear()">Clear all</button>
        </div>
        <app-ended-jobs [page]="page" [(offset)]="offset" />
      } @else {
        <app-empty-state
          icon="done"
          heading="No failed jobs"
          advice="A job that runs out of attempts waits here, with its error, for you to retry it."
        />
      }
    } @else {
      <app-load-state [query]="jobs" />
    }
  `,
})
export class FailedJobs {
  private readonly api = inject(Api);
  private readonly dialog = inject(MatDialog);
  private readonly toasts = inject(Toasts);

  protected readonly offset = signal(0);
  protected readonly jobs = liveQuery<JobPage, number>({
    key: this.offset,
    load: (offset) => this.api.get<JobPage>('dead-letters', { offset, limit: PAGE_SIZE }),
    patchOn: {
      job: (page, { job }) =>
        job.status === 'failed' && this.offset() === 0 ? withFinished(page, job, PAGE_SIZE) : page,
      'dead-letter-removed': withoutJob,
      'dead-letters-cleared': () => ({ items: [], total: 0 }),
    },
  });

  constructor() {
    // When the last job on show has gone, others may wait on another page.
    effect(() => {
      const page = this.jobs.value();
      if (!page || page.items.length > 0) return;
      if (untracked(this.offset) > 0) this.offset.set(0);
      else if (page.total > 0) this.jobs.refresh();
    });
  }

  protected async clear(): Promise<void> {
    const question = {
      heading: 'Clear the failed jobs?',
      consequence: 'They leave this list without running again. Their log lines stay.',
      action: 'Clear',
    };
    if (!(await confirmed(this.dialog, question))) return;
    await this.toasts.report(this.api.delete('dead-letters'), 'Cleared the failed jobs.');
  }
}
