import { ChangeDetectionStrategy, Component, inject, input, model } from '@angular/core';
import { MatButton } from '@angular/material/button';
import { RouterLink } from '@angular/router';
import type { Job, JobPage } from '../api/types';
import { formatFacts, formatInstant } from '../ui/format';
import { Icon } from '../ui/icon';
import { Pager } from '../ui/pager';
import { formatTook, JOB_STATES } from './job-view';
import { TaskBoard } from './task-board';

export const PAGE_SIZE = 50;

/** A page of jobs that have ended, each with its log and, if it did not complete, a retry. */
@Component({
  selector: 'app-ended-jobs',
  imports: [Icon, MatButton, Pager, RouterLink],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'stack' },
  template: `
    <ul class="list">
      @for (job of page().items; track job.id) {
        @let state = states[job.status];
        <li class="row" [attr.data-tone]="state.tone">
          <div class="what">
            <strong>{{ board.nameOf(job) }}</strong>
            <p class="small muted">
              <strong class="toned">{{ state.label }}</strong> · {{ facts(job) }}
            </p>
            @if (job.status === 'failed') {
              <p class="error small">{{ job.error }}</p>
            }
          </div>
          <div>
            @if (job.status !== 'completed') {
              <button matButton type="button" (click)="board.retry(job)">
                <app-icon name="retry" />Retry
              </button>
            }
            <a matButton routerLink="/logs" [queryParams]="{ jobId: job.id }"
              ><app-icon name="logs" />Log</a
            >
          </div>
        </li>
      }
    </ul>
    <app-pager label="Pages of jobs" [total]="page().total" [size]="size" [(offset)]="offset" />
  `,
  styles: `
    .what {
      flex: 1 1 13rem;
    }
    strong {
      font-weight: 600;
    }
    .error {
      max-height: 8lh;
      margin-top: var(--space-1);
      overflow-y: auto;
      white-space: pre-wrap;
    }
  `,
})
export class EndedJobs {
  protected readonly board = inject(TaskBoard);

  readonly page = input.required<JobPage>();
  readonly offset = model.required<number>();

  protected readonly states = JOB_STATES;
  protected readonly size = PAGE_SIZE;

  protected facts({ startedAt, finishedAt, attempt }: Job): string {
    return formatFacts(
      finishedAt && formatInstant(finishedAt),
      startedAt && finishedAt && formatTook(Date.parse(finishedAt) - Date.parse(startedAt)),
      attempt > 1 && `${attempt} attempts`,
    );
  }
}
