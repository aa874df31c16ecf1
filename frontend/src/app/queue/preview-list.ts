import { ChangeDetectionStrategy, Component, inject, signal } from '@angular/core';
import { RouterLink } from '@angular/router';
import { Api } from '../api/api';
import type { DownloadPreview } from '../api/types';
import { libraryPath } from '../library/library-path';
import { liveQuery } from '../live/live-query';
import { LoadState } from '../ui/load-state';
import { Pager } from '../ui/pager';

/** In preview mode: what would be fetched now, and why. */
@Component({
  selector: 'app-preview-list',
  imports: [LoadState, Pager, RouterLink],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'stack', role: 'region', 'aria-labelledby': 'preview' },
  template: `
    <header class="row spread">
      <h2 id="preview">Would be fetched</h2>
      <a routerLink="/settings/downloads">Leave preview mode</a>
    </header>
    @if (preview.value(); as page) {
      <ul class="list">
        @for (item of page.items; track $index) {
          <li>
            <a [routerLink]="[libraryPath(item.media.kind), item.media.id]">{{
              item.media.title
            }}</a>
            <p class="small">
              {{ item.why }} <span class="muted">· {{ item.profileName }}</span>
            </p>
            <p class="small muted">{{ item.path }}</p>
          </li>
        } @empty {
          <li class="muted">Nothing is wanted right now.</li>
        }
      </ul>
      <app-pager
        label="Pages"
        back="Previous"
        onwards="Next"
        [total]="page.total"
        [size]="size"
        [(offset)]="offset"
      />
    } @else {
      <app-load-state [query]="preview" />
    }
  `,
  styles: `
    li {
      overflow-wrap: anywhere;
    }
    li a {
      color: inherit;
      font-weight: 600;
      &:not(:hover) {
        text-decoration: none;
      }
    }
  `,
})
export class PreviewList {
  private readonly api = inject(Api);

  protected readonly libraryPath = libraryPath;
  protected readonly size = 25;
  protected readonly offset = signal(0);
  protected readonly preview = liveQuery({
    key: this.offset,
    load: (offset) =>
      this.api.get<DownloadPreview>('downloads/preview', { offset, limit: this.size }),
    refreshOn: ['media', 'library', 'settings', 'profile', 'profile-removed'],
  });
}
