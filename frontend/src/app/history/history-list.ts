import { ChangeDetectionStrategy, Component, inject, input, linkedSignal } from '@angular/core';
import { MatButton } from '@angular/material/button';
import { RouterLink } from '@angular/router';
import { Api } from '../api/api';
import { liveQuery } from '../live/live-query';
import { LoadState } from '../ui/load-state';
import { Moment } from '../ui/moment';
import { ACTORS, CHANGES, type HistoryEvents } from './changes';

/** Changes to titles, newest first, a page at a time. */
@Component({
  selector: 'app-history-list',
  imports: [LoadState, MatButton, Moment, RouterLink],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'stack' },
  template: `
    @if (events.value(); as page) {
      <ul class="list">
        @for (event of page.items; track event.id) {
          <li>
            <p>
              <strong>{{ changes[event.change] }}</strong>
              @if (!filter().mediaId) {
                ·
                @if (event.mediaId) {
                  <a [routerLink]="['/movies', event.mediaId]">{{ event.label }}</a>
                } @else {
                  {{ event.label }}
                }
              }
            </p>
            <p class="small">{{ event.detail }}</p>
            <p class="muted small">
              {{ event.actorName ?? actors[event.actor] }} · <app-moment [at]="event.at" />
            </p>
          </li>
        } @empty {
          <li class="muted">Nothing to show.</li>
        }
      </ul>
      @if (page.total > limit() || offset() > 0) {
        <nav class="row spread" aria-label="Pages of history">
          <button matButton type="button" [disabled]="offset() === 0" (click)="turn(-1)">
            Newer
          </button>
          <span class="muted small">
            {{ offset() + 1 }} to {{ offset() + page.items.length }} of {{ page.total }}
          </span>
          <button
            matButton
            type="button"
            [disabled]="offset() + limit() >= page.total"
            (click)="turn(1)"
          >
            Older
          </button>
        </nav>
      }
    } @else {
      <app-load-state [query]="events" />
    }
  `,
  styles: `
    p {
      overflow-wrap: anywhere;
    }
  `,
})
export class HistoryList {
  private readonly api = inject(Api);

  readonly filter = input.required<{
    mediaId?: number;
    change?: string;
    actor?: string;
    q?: string;
  }>();
  readonly limit = input(50);

  protected readonly changes = CHANGES;
  protected readonly actors = ACTORS;
  protected readonly offset = linkedSignal({ source: this.filter, computation: () => 0 });
  protected readonly events = liveQuery({
    key: () => ({ ...this.filter(), limit: this.limit(), offset: this.offset() }),
    load: (query) => this.api.get<HistoryEvents>('history', query),
    refreshOn: ['media', 'library'],
  });

  protected turn(pages: number): void {
    this.offset.update((offset) => offset + pages * this.limit());
  }
}
