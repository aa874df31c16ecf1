import { ChangeDetectionStrategy, Component, computed, inject, signal } from '@angular/core';
import { MatButton } from '@angular/material/button';
import { RouterLink } from '@angular/router';
import { Api } from '../api/api';
import type { FaultyFiles } from '../api/types';
import { libraryPath } from '../library/library-path';
import { liveQuery } from '../live/live-query';
import { withTitles } from '../live/patches';
import { LoadState } from '../ui/load-state';
import { Toasts } from '../ui/toasts';
import { HealthCard } from './health-card';

const FIRST = 10;
const MOST = 200;

@Component({
  selector: 'app-files-card',
  imports: [HealthCard, LoadState, MatButton, RouterLink],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <app-health-card
      heading="Trailer files"
      [verdict]="verdict()"
      [tone]="faulty.value()?.total ? 'warning' : 'good'"
    >
      @if (faulty.value(); as page) {
        @for (file of page.items.slice(0, limit()); track file.trailer.id) {
          <div>
            <a [routerLink]="[libraryPath(file.media.kind), file.media.id]">{{
              file.media.title
            }}</a>
            <p class="muted small">{{ file.trailer.fault }}</p>
          </div>
        } @empty {
          <p class="muted small">A check finds files that do not play, or are in portrait.</p>
        }
        <div class="row">
          <button matButton="tonal" type="button" (click)="check()">Check files</button>
          @if (page.items.length > limit() && limit() < most) {
            <button matButton type="button" (click)="limit.set(most)">Show more</button>
          }
        </div>
      } @else {
        <app-load-state [query]="faulty" />
      }
    </app-health-card>
  `,
})
export class FilesCard {
  private readonly api = inject(Api);
  private readonly toasts = inject(Toasts);

  protected readonly libraryPath = libraryPath;
  protected readonly most = MOST;
  protected readonly limit = signal(FIRST);
  protected readonly faulty = liveQuery({
    load: () => this.api.get<FaultyFiles>('trailers/faulty', { limit: MOST }),
    patchOn: { 'faulty-files': withTitles },
    refreshOn: ['library'],
  });
  protected readonly verdict = computed(() => {
    const total = this.faulty.value()?.total;
    if (total === undefined) return '';
    return total > 0 ? `${total.toLocaleString()} faulty` : 'No known faults';
  });

  protected check(): Promise<void> {
    return this.toasts.report(this.api.post('tasks/check-files/run'), 'Checking the files.');
  }
}
