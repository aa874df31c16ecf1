import {
  ChangeDetectionStrategy,
  Component,
  computed,
  inject,
  input,
  linkedSignal,
} from '@angular/core';
import { MatButton } from '@angular/material/button';
import { type Params, Router, RouterLink } from '@angular/router';
import type { MediaKind, MediaPage } from '../api/types';
import { EmptyState } from '../ui/empty-state';
import { formatCount } from '../ui/format';
import { LoadState } from '../ui/load-state';
import { Notice } from '../ui/notice';
import { readFilter, SORTS } from './media-filter';
import { MediaList } from './media-list';
import { STATUSES } from './media-status';
import { PosterGrid } from './poster-grid';
import { SearchBox } from './search-box';
import { ViewTabs } from './view-tabs';

const PAGE_SIZE = 60;

const WORDS = {
  movie: { heading: 'Movies', plural: 'movies', service: 'Radarr' },
  series: { heading: 'Series', plural: 'series', service: 'Sonarr' },
};

@Component({
  selector: 'app-library-page',
  imports: [EmptyState, LoadState, MatButton, Notice, PosterGrid, RouterLink, SearchBox, ViewTabs],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'page' },
  templateUrl: './library-page.html',
  styles: `
    h1 + p {
      margin-right: auto;
      padding-top: 0.4em;
    }
    search {
      flex: 0 1 40rem;
      gap: var(--space-2);
    }
    app-search-box {
      flex: 10 1 15rem;
    }
    select {
      flex: 1 1 9rem;
    }
  `,
})
export class LibraryPage {
  private readonly router = inject(Router);

  readonly kind = input.required<MediaKind>();
  readonly q = input<unknown>();
  readonly status = input<unknown>();
  readonly sort = input<unknown>();
  readonly view = input<unknown>();

  protected readonly statuses = Object.entries(STATUSES);
  protected readonly sorts = Object.entries(SORTS);
  protected readonly formatCount = formatCount;
  protected readonly words = computed(() => WORDS[this.kind()]);
  protected readonly filter = computed(() =>
    readFilter(this.kind(), {
      q: this.q(),
      status: this.status(),
      sort: this.sort(),
      view: this.view(),
    }),
  );
  protected readonly list = new MediaList(this.filter, PAGE_SIZE);

  /** The last posters stay while a new filter loads, so that typing does not flicker. */
  protected readonly page = linkedSignal({
    source: () => ({ page: this.list.query.value(), failed: this.list.query.error() }),
    computation: ({ page, failed }, before): MediaPage | undefined =>
      page ?? (failed || !before?.value?.total ? undefined : before.value),
  });

  protected change(queryParams: Params): void {
    void this.router.navigate([], { queryParams, queryParamsHandling: 'merge', replaceUrl: true });
  }
}
