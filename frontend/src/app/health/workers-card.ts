import { ChangeDetectionStrategy, Component, computed, inject } from '@angular/core';
import { Api } from '../api/api';
import type { Workers } from '../api/types';
import { liveQuery } from '../live/live-query';
import { stageLabel } from '../queue/download-job';
import { formatCount, formatFacts } from '../ui/format';
import { LoadState } from '../ui/load-state';
import { Meter } from '../ui/meter';
import { Moment } from '../ui/moment';
import { Notice } from '../ui/notice';
import { HealthCard } from './health-card';

type Worker = Workers['items'][number];

const QUEUES = { redis: 'Redis', postgres: 'PostgreSQL' };

/** Other machines that fetch and convert. A server without a queue shows no card. */
@Component({
  selector: 'app-workers-card',
  imports: [HealthCard, LoadState, Meter, Moment, Notice],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @if (workers.value(); as all) {
      @if (all.queue) {
        <app-health-card heading="Workers" [verdict]="summary().verdict" [tone]="summary().tone">
          @if (all.queueProblem) {
            <app-notice tone="danger">{{ all.queueProblem }}</app-notice>
          }
          @if (all.items.length > 0) {
            <ul class="fields">
              @for (worker of all.items; track worker.id) {
                @let state = stateOf(worker);
                <li class="stack tight">
                  <div class="row spread">
                    <h3>{{ worker.name }}</h3>
                    <span class="badge" [attr.data-tone]="state.tone">{{ state.label }}</span>
                  </div>
                  @if (worker.problem) {
                    <p>{{ worker.problem }}</p>
                  }
                  @for (activity of worker.activities; track $index) {
                    <p>{{ stageLabel(activity.stage) }}: {{ activity.title }}</p>
                    <app-meter [label]="activity.title" [percent]="activity.percent" />
                  }
                  <p class="muted small">{{ versionsOf(worker) }}</p>
                  <p class="muted small">
                    @if (worker.state === 'present') {
                      Seen just now · Takes {{ formatCount(worker.slots, 'download') }} at a time
                    } @else {
                      Last seen <app-moment [at]="worker.lastSeenAt" />
                    }
                  </p>
                </li>
              }
            </ul>
          } @else {
            <p>
              No worker has been seen. On any machine, run <code>teasarr worker</code> with
              QUEUE_URL, SERVER_URL and API_KEY.
            </p>
          }
          <p class="muted small">
            Workers take downloads from {{ queues[all.queue] }}, convert them and send the files
            here.
          </p>
        </app-health-card>
      }
    } @else if (workers.error()) {
      <app-load-state [query]="workers" />
    }
  `,
  styles: `
    :host {
      display: contents;
    }
    ul {
      align-items: stretch;
    }
    li {
      padding: var(--space-3) var(--space-4);
      border: 1px solid var(--line);
      border-radius: var(--radius);
    }
  `,
})
export class WorkersCard {
  private readonly api = inject(Api);

  protected readonly queues = QUEUES;
  protected readonly formatCount = formatCount;
  protected readonly stageLabel = stageLabel;
  protected readonly workers = liveQuery({
    load: () => this.api.get<Workers>('workers'),
    patchOn: { workers: (_, { workers }) => workers },
  });

  protected readonly summary = computed(() => {
    const { queueProblem, items = [] } = this.workers.value() ?? {};
    if (queueProblem) return { verdict: 'No queue', tone: 'danger' } as const;
    const ready = items.filter(({ state, problem }) => state === 'present' && !problem).length;
    if (ready === 0) return { verdict: 'None ready', tone: 'warning' } as const;
    return { verdict: `${ready} ready`, tone: 'good' } as const;
  });

  protected stateOf({ state, problem, activities }: Worker) {
    if (state === 'stopped') return { label: 'Stopped', tone: 'muted' };
    if (problem) return { label: 'Cannot work', tone: 'danger' };
    if (state === 'silent') return { label: 'Silent', tone: 'warning' };
    if (activities.length > 0) return { label: 'Working', tone: 'info' };
    return { label: 'Idle', tone: 'good' };
  }

  protected versionsOf({ versions: { teasarr, ytdlp, ffmpeg } }: Worker): string {
    return formatFacts(
      `Teasarr ${teasarr}`,
      ytdlp && `yt-dlp ${ytdlp}`,
      ffmpeg && `ffmpeg ${ffmpeg}`,
    );
  }
}
