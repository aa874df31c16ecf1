import { ChangeDetectionStrategy, Component, computed, inject, input } from '@angular/core';
import { RouterLink } from '@angular/router';
import { LoadState } from '../ui/load-state';
import { PageHeader } from '../ui/page-header';
import { FailedJobs } from './failed-jobs';
import { JobHistory } from './job-history';
import { TaskBoard } from './task-board';
import { TaskFigures } from './task-figures';
import { TaskTable } from './task-table';

const TABS = [
  { id: undefined, label: 'Schedule' },
  { id: 'history', label: 'History' },
  { id: 'failed', label: 'Failed' },
];

@Component({
  selector: 'app-tasks-page',
  imports: [FailedJobs, JobHistory, LoadState, PageHeader, RouterLink, TaskFigures, TaskTable],
  providers: [TaskBoard],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'page' },
  template: `
    <app-page-header heading="Tasks" lead="What runs on a schedule, and how it went." />
    @if (board.status.value(); as status) {
      <app-task-figures [status]="status" />
    }
    <nav class="tabs" aria-label="Tasks">
      @for (each of tabs; track each.label) {
        <a
          routerLink="."
          [queryParams]="{ tab: each.id }"
          [attr.aria-current]="each.id === shown() ? 'page' : null"
        >
          {{ each.label }}
          @if (each.id === 'failed' && board.status.value()?.deadLetters; as count) {
            <span class="badge" data-tone="danger">{{ count }}</span>
          }
        </a>
      }
    </nav>
    @switch (shown()) {
      @case ('history') {
        <app-job-history [q]="q()" [status]="status()" [task]="task()" />
      }
      @case ('failed') {
        <app-failed-jobs />
      }
      @default {
        @if (board.tasks.value(); as tasks) {
          <app-task-table [tasks]="tasks" />
        } @else {
          <app-load-state [query]="board.tasks" />
        }
      }
    }
  `,
})
export class TasksPage {
  protected readonly board = inject(TaskBoard);

  readonly tab = input<unknown>();
  readonly q = input<unknown>();
  readonly status = input<unknown>();
  readonly task = input<unknown>();

  protected readonly tabs = TABS;
  protected readonly shown = computed(() => TABS.find(({ id }) => id === this.tab())?.id);
}
