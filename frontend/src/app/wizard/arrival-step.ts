import { ChangeDetectionStrategy, Component, computed, inject, linkedSignal } from '@angular/core';
import { MatButton } from '@angular/material/button';
import { RouterLink } from '@angular/router';
import type { Overview } from '../api/types';
import { PauseBanner } from '../health/pause-banner';
import { AttentionCard } from '../home/attention-card';
import { BacklogCard } from '../home/backlog-card';
import { concernsOf } from '../home/concerns';
import { backlogQuery, overviewQuery } from '../home/home-queries';
import { Spotlight } from '../home/spotlight';
import { Guide } from './guide';

type Arrival = Overview['newest'][number] | undefined;

@Component({
  selector: 'app-arrival-step',
  imports: [AttentionCard, BacklogCard, MatButton, PauseBanner, RouterLink, Spotlight],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'stack' },
  template: `
    <p class="muted" role="status">
      @if (first()) {
        It is in your library, where your media server will find it.
      } @else if (backlog.value()?.count === 0) {
        None has been fetched so far.
      } @else {
        It will show here as soon as it has arrived.
      }
    </p>
    @if (first(); as arrival) {
      <app-spotlight [arrival]="arrival" />
    } @else if (concerns().length > 0) {
      <app-attention-card [concerns]="concerns()" />
    }
    @if (guide.state.value()?.system?.sitePause; as pause) {
      <app-pause-banner [pause]="pause" />
    }
    <app-backlog-card [backlog]="backlog" />
    <a class="onwards" matButton="filled" routerLink="/">Open Teasarr</a>
  `,
  styles: `
    .onwards {
      justify-self: end;
    }
  `,
})
export class ArrivalStep {
  private readonly overview = overviewQuery().value;

  protected readonly guide = inject(Guide);
  protected readonly backlog = backlogQuery();
  protected readonly first = linkedSignal({
    source: () => this.overview()?.newest.at(-1),
    computation: (oldest, last?: { value: Arrival }): Arrival => last?.value ?? oldest,
  });
  protected readonly concerns = computed(() => {
    const overview = this.overview();
    return overview ? concernsOf(overview, this.guide.connections()) : [];
  });
}
