import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import type { Health } from '../api/types';
import { HealthCard } from './health-card';

@Component({
  selector: 'app-runtime-card',
  imports: [HealthCard],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <app-health-card
      heading="JavaScript runtime"
      [verdict]="runtime().name ? 'Ready' : 'Missing'"
      [tone]="runtime().name ? 'good' : 'warning'"
    >
      <p>{{ runtime().name ?? runtime().problem }}</p>
      <p class="muted small">yt-dlp needs one to answer YouTube’s challenges.</p>
    </app-health-card>
  `,
})
export class RuntimeCard {
  readonly runtime = input.required<Health['runtime']>();
}

@Component({
  selector: 'app-ffmpeg-card',
  imports: [HealthCard],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <app-health-card
      heading="ffmpeg"
      [verdict]="ready() ? 'Ready' : 'Missing'"
      [tone]="ready() ? 'good' : 'danger'"
    >
      <ul class="stack tight">
        @for (tool of own(); track tool.name) {
          <li>{{ tool.problem ?? tool.name + ' ' + tool.version }}</li>
        }
      </ul>
    </app-health-card>
  `,
})
export class FfmpegCard {
  readonly tools = input.required<Health['tools']>();

  protected readonly own = computed(() => this.tools().filter(({ name }) => name !== 'yt-dlp'));
  protected readonly ready = computed(() => this.own().every(({ problem }) => !problem));
}
