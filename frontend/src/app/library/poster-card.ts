import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import { RouterLink } from '@angular/router';
import type { MediaSummary } from '../api/types';
import { Icon } from '../ui/icon';
import { libraryPath } from './library-path';
import { STATUSES } from './media-status';
import { Poster } from './poster';

@Component({
  selector: 'app-poster-card',
  imports: [Icon, Poster, RouterLink],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { '[attr.data-status]': 'media().status' },
  template: `
    <a [routerLink]="link()" [title]="media().title" [tabIndex]="tabbable() ? 0 : -1">
      <app-poster [media]="media()" />
      <app-icon class="mark" [name]="status().icon" [attr.data-tone]="status().tone" />
      <strong>{{ media().title }}</strong>
      <span class="small muted">
        @if (media().year; as year) {
          {{ year }} ·
        }
        {{ status().label }}
        @if (!media().monitored && media().status !== 'unmonitored') {
          <app-icon name="hidden" /><i class="visually-hidden">Not monitored</i>
        }
      </span>
    </a>
  `,
  styles: `
    a {
      position: relative;
      display: block;
      border-radius: var(--radius);
      color: inherit;
      text-decoration: none;
      outline-offset: 4px;
    }
    app-poster {
      margin-bottom: var(--space-2);
      transition:
        box-shadow var(--quick),
        filter var(--quick);
    }
    a:hover app-poster {
      box-shadow:
        0 0 0 2px var(--accent),
        var(--shadow);
      filter: brightness(1.08);
    }
    .mark {
      --icon-size: 1.625rem;
      position: absolute;
      inset: var(--space-2) var(--space-2) auto auto;
      padding: 5px;
      border-radius: var(--radius-full);
      background: var(--scrim);
      color: var(--tone);
      color-scheme: dark;
    }
    strong,
    span {
      display: block;
      overflow: hidden;
      font-weight: 600;
      line-height: 1.35;
      text-overflow: ellipsis;
      white-space: nowrap;
    }
    span {
      font-weight: 400;
    }
  `,
})
export class PosterCard {
  readonly media = input.required<MediaSummary>();
  /** False in a list whose arrow keys lead to it. */
  readonly tabbable = input(true);

  protected readonly status = computed(() => STATUSES[this.media().status]);
  protected readonly link = computed(() => [libraryPath(this.media().kind), this.media().id]);
}
