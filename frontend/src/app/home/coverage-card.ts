import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import { RouterLink } from '@angular/router';
import type { MediaKind, MediaStatus } from '../api/types';
import { libraryPath } from '../library/library-path';
import { STATUSES } from '../library/media-status';

/** Each of these has the tone of another status, from which the ring must tell it apart. */
const PALE: MediaStatus[] = ['streamed', 'missing', 'unknown', 'unmonitored'];

/** How many films, or series, have a trailer, and where the rest stand. */
@Component({
  selector: 'app-coverage-card',
  imports: [RouterLink],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'card' },
  template: `
    <div class="ring">
      <svg viewBox="0 0 100 100" aria-hidden="true">
        <circle cx="50" cy="50" r="45" />
        @for (part of parts(); track part.status) {
          <circle
            cx="50"
            cy="50"
            r="45"
            pathLength="1"
            [attr.data-tone]="part.tone"
            [class.pale]="part.isPale"
            [style.stroke-dasharray]="part.share + ' 1'"
            [style.stroke-dashoffset]="-part.before"
          />
        }
      </svg>
      <strong>{{ total() ? percent() + '%' : '–' }}</strong>
    </div>
    <div class="stack tight">
      <h2>
        <a [routerLink]="path()">{{ kind() === 'movie' ? 'Movies' : 'Series' }}</a>
        <span class="muted small">{{ total().toLocaleString() }}</span>
      </h2>
      <ul class="small">
        @for (part of parts(); track part.status) {
          <li [attr.data-tone]="part.tone" [class.pale]="part.isPale">
            <a [routerLink]="path()" [queryParams]="{ status: part.status }">
              <i></i>{{ part.label }} <b>{{ part.count.toLocaleString() }}</b>
            </a>
          </li>
        } @empty {
          <li class="muted">None of your connections lists any yet.</li>
        }
      </ul>
    </div>
  `,
  styles: `
    :host {
      display: grid;
      grid-template-columns: 6rem minmax(0, 1fr);
      align-items: center;
      gap: var(--space-5);
      padding-block: var(--space-4);
    }
    .ring {
      display: grid;
      place-items: center;
      font-size: 1.375rem;
      > * {
        grid-area: 1 / 1;
      }
    }
    svg {
      rotate: -90deg;
    }
    [data-tone] {
      --shade: var(--tone);
    }
    .pale {
      --shade: color-mix(in srgb, var(--tone) 45%, var(--surface));
    }
    circle {
      fill: none;
      stroke: var(--shade, var(--raised));
      stroke-width: 9;
      transition: all 600ms ease;
    }
    h2,
    li a {
      display: flex;
      align-items: center;
      justify-content: space-between;
      gap: var(--space-2);
    }
    a {
      min-height: 1.5rem;
      color: inherit;
      text-decoration: none;
      &:hover {
        color: var(--accent);
      }
    }
    i {
      width: 0.7em;
      height: 0.7em;
      border-radius: var(--radius-full);
      background: var(--shade);
    }
    b {
      margin-left: auto;
      font-variant-numeric: tabular-nums;
    }
  `,
})
export class CoverageCard {
  readonly kind = input.required<MediaKind>();
  readonly counts = input.required<Record<MediaStatus, number>>();

  protected readonly path = computed(() => libraryPath(this.kind()));
  protected readonly total = computed(() => Object.values(this.counts()).reduce((a, b) => a + b));
  /** Rounded down, so that 100% means every title. */
  protected readonly percent = computed(() =>
    Math.floor((100 * this.counts().downloaded) / this.total()),
  );
  protected readonly parts = computed(() => {
    let before = 0;
    return (Object.keys(STATUSES) as MediaStatus[])
      .filter((status) => this.counts()[status] > 0)
      .map((status) => {
        const count = this.counts()[status];
        const part = { ...STATUSES[status], status, count, share: count / this.total(), before };
        before += part.share;
        return { ...part, isPale: PALE.includes(status) };
      });
  });
}
