import {
  ChangeDetectionStrategy,
  Component,
  computed,
  inject,
  input,
  linkedSignal,
} from '@angular/core';
import { Api } from '../api/api';
import { hasEnded, mentions } from '../api/job';
import type { Job, JobPage } from '../api/types';
import { Live } from '../live/live';
import { liveQuery } from '../live/live-query';
import { withFinished } from '../queue/job-pages';
import { EmptyState } from '../ui/empty-state';
import { LoadState } from '../ui/load-state';
import { parameterSetter } from '../ui/parameter-setter';
import { SearchBox } from '../ui/search-box';
import { textParameter } from '../ui/text-parameter';
import { EndedJobs, PAGE_SIZE } from './ended-jobs';
import { JOB_STATES } from './job-view';
import { TaskBoard } from './task-board';

const OUTCOMES = ['completed', 'failed', 'cancelled'] as const;

@Component({
  selector: 'app-job-history',
  imports: [EmptyState, EndedJobs, LoadState, SearchBox],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'stack' },
  template: `
    <search class="filters">
      <app-search-box
        label="Search jobs and errors"
        [value]="filter().q ?? ''"
        (searched)="choose('q', $event)"
      />
      <select #which class="control" aria-label="Task" (change)="choose('task', which.value)">
        <option value="">All jobs</option>
        @for (each of board.tasks.value(); track each.id) {
          <option [value]="each.id" [selected]="each.id === filter().taskId">
            {{ each.name }}
          </option>
        }
      </select>
      <select #how class="control" aria-label="Outcome" (change)="choose('status', how.value)">
        <option value="">Any outcome</option>
        @for (each of outcomes; track each) {
          <option [value]="each" [selected]="each === filter().status">
            {{ states[each].label }}
          </option>
        }
      </select>
    </search>
    @if (jobs.value(); as page) {
      @if (page.total > 0) {
        <app-ended-jobs [page]="page" [(offset)]="offset" />
      } @else {
        <app-empty-state
          icon="clock"
          heading="No jobs to show"
          advice="Jobs appear here when they end. Run a task, or widen the search."
        />
      }
    } @else {
      <app-load-state [query]="jobs" />
    }
  `,
})
export class JobHistory {
  private readonly api = inject(Api);
  protected readonly board = inject(TaskBoard);

  readonly q = input<unknown>();
  readonly status = input<unknown>();
  readonly task = input<unknown>();

  protected readonly choose = parameterSetter();
  protected readonly outcomes = OUTCOMES;
  protected readonly states = JOB_STATES;
  protected readonly filter = computed(() => ({
    q: textParameter(this.q()),
    taskId: textParameter(this.task()),
    status: OUTCOMES.find((outcome) => outcome === this.status()),
  }));
  protected readonly offset = linkedSignal({ source: this.filter, computation: () => 0 });
  protected readonly jobs = liveQuery({
    key: () => ({ ...this.filter(), offset: this.offset(), limit: PAGE_SIZE }),
    load: (query) => this.api.get<JobPage>('jobs/history', query),
  });

  constructor() {
    inject(Live).on('job', ({ job }) => {
      if (this.offset() === 0 && this.belongs(job))
        this.jobs.patch((page) => withFinished(page, job, PAGE_SIZE));
    });
  }

  private belongs(job: Job): boolean {
    const { q, taskId = job.taskId, status = job.status } = this.filter();
    return hasEnded(job) && mentions(job, q) && taskId === job.taskId && status === job.status;
  }
}
