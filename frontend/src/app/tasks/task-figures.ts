import { ChangeDetectionStrategy, Component, computed, inject, input } from '@angular/core';
import { Api } from '../api/api';
import { hasEnded } from '../api/job';
import type { Runs, SchedulerStatus } from '../api/types';
import { Live } from '../live/live';
import { liveQuery } from '../live/live-query';
import { BarChart, type Series } from '../ui/bar-chart';
import { formatCount, formatInstant } from '../ui/format';
import { LoadState } from '../ui/load-state';
import { tickingNow } from '../ui/now';
import { formatRate, formatSpan } from './job-view';

const SERIES: Series[] = [
  { name: 'Completed', tone: 'good' },
  { name: 'Failed', tone: 'danger' },
];

@Component({
  selector: 'app-task-figures',
  imports: [BarChart, LoadState],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <dl class="card">
      @for (figure of figures(); track figure.label) {
        <div>
          <dt class="muted small">{{ figure.label }}</dt>
          <dd class="value">{{ figure.value }}</dd>
          <dd class="muted small">{{ figure.note }}</dd>
        </div>
      }
    </dl>
    @if (bars(); as bars) {
      <app-bar-chart class="card" label="Runs in the last day" [series]="series" [bars]="bars" />
    } @else {
      <div class="card pending"><app-load-state [query]="runs" /></div>
    }
  `,
  styles: `
    :host {
      display: grid;
      gap: clamp(var(--space-3), 1.5vw, 1.25rem);
      @media (width >= 72rem) {
        grid-template-columns: repeat(2, minmax(0, 1fr));
      }
    }
    dl {
      display: grid;
      grid-template-columns: repeat(3, minmax(0, 1fr));
      align-content: center;
      gap: var(--space-3);
    }
    dt {
      font-weight: 600;
    }
    .value {
      font-size: clamp(1rem, 0.7rem + 1.2vw, 1.6rem);
      font-weight: 700;
      font-variant-numeric: tabular-nums;
    }
    .pending:has([role='status']) {
      max-height: 12rem;
      overflow: hidden;
    }
  `,
})
export class TaskFigures {
  private readonly api = inject(Api);
  private readonly now = tickingNow();

  readonly status = input.required<SchedulerStatus>();

  protected readonly series = SERIES;
  protected readonly runs = liveQuery({
    key: () => new Date(this.now()).setMinutes(0, 0, 0),
    load: (hour) =>
      this.api.get<Runs>('scheduler/runs', {
        since: new Date(hour - 23 * 3_600_000).toISOString(),
        bucket: '1h',
      }),
  });
  protected readonly bars = computed(() =>
    this.runs.value()?.map(({ at, completed, failed }) => ({
      label: formatInstant(at),
      values: [completed, failed],
    })),
  );

  protected readonly figures = computed(() => {
    const { successRate, jobs, startedAt } = this.status();
    return [
      {
        label: 'Success rate',
        value: successRate === null ? '–' : formatRate(successRate),
        note: `of ${formatCount(jobs.completed + jobs.failed, 'run')}`,
      },
      {
        label: 'Running',
        value: jobs.running.toLocaleString(),
        note: `${jobs.queued.toLocaleString()} queued`,
      },
      {
        label: 'Uptime',
        value: startedAt ? formatSpan(Math.max(0, this.now() - Date.parse(startedAt))) : 'Stopped',
        note:
          startedAt &&
          `since ${new Date(startedAt).toLocaleDateString(undefined, { day: 'numeric', month: 'short' })}`,
      },
    ];
  });

  constructor() {
    inject(Live).on('job', ({ job }) => {
      if (hasEnded(job)) this.runs.refresh();
    });
  }
}
