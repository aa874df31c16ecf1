import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import { RouterLink } from '@angular/router';
import type { Stats } from '../api/types';
import { Icon } from '../ui/icon';
import { Meter } from '../ui/meter';

@Component({
  selector: 'app-counters',
  imports: [Icon, Meter, RouterLink],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <div class="card">
      <span class="muted">Coverage <app-icon name="done" /></span>
      <strong>{{ coverage() }}%</strong>
      <app-meter label="Titles with a trailer" [percent]="coverage()" />
    </div>
    @for (counter of counters(); track counter.label) {
      <a class="card" [routerLink]="counter.link">
        <span class="muted">{{ counter.label }} <app-icon [name]="counter.icon" /></span>
        <strong>{{ counter.count.toLocaleString() }}</strong>
        <small class="muted small">{{ counter.note }}</small>
      </a>
    }
  `,
  styles: `
    :host {
      display: grid;
      grid-template-columns: repeat(2, minmax(0, 1fr));
      gap: clamp(var(--space-3), 1.5vw, 1.25rem);
      @media (width >= 68rem) {
        grid-template-columns: repeat(4, minmax(0, 1fr));
      }
    }
    .card {
      display: grid;
      grid-template-rows: auto auto minmax(1.25rem, auto);
      align-content: start;
      align-items: center;
      color: inherit;
      text-decoration: none;
      transition: border-color var(--quick);
    }
    a:hover {
      border-color: var(--accent);
    }
    span {
      display: flex;
      justify-content: space-between;
      font-weight: 600;
    }
    app-icon {
      color: var(--accent);
    }
    strong {
      font-size: var(--text-xl);
    }
  `,
})
export class Counters {
  readonly stats = input.required<Stats>();

  /** Rounded down, so that 100% means every title. */
  protected readonly coverage = computed(() => {
    const { movies_count, series_count, trailers_detected } = this.stats();
    return Math.floor((100 * trailers_detected) / (movies_count + series_count || 1));
  });

  protected readonly counters = computed(() => {
    const stats = this.stats();
    const monitored = (count: number): string => `${count.toLocaleString()} monitored`;
    return [
      {
        label: 'Movies',
        icon: 'movie',
        link: '/movies',
        count: stats.movies_count,
        note: monitored(stats.movies_monitored),
      },
      {
        label: 'Series',
        icon: 'series',
        link: '/series',
        count: stats.series_count,
        note: monitored(stats.series_monitored),
      },
      {
        label: 'Trailers',
        icon: 'download',
        link: '/queue',
        count: stats.trailers_downloaded,
        note: 'downloaded',
      },
    ] as const;
  });
}
