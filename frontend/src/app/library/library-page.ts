import { ChangeDetectionStrategy, Component, computed, inject, input } from '@angular/core';
import { MatButton } from '@angular/material/button';
import { type Params, Router, RouterLink } from '@angular/router';
import type { MediaKind } from '../api/types';
import { browserStorage } from '../ui/browser-storage';
import { EmptyState } from '../ui/empty-state';
import { formatCount } from '../ui/format';
import { Icon } from '../ui/icon';
import { LoadState } from '../ui/load-state';
import { Notice } from '../ui/notice';
import { SearchBox } from '../ui/search-box';
import { BatchReport } from './batch/batch-report';
import { LatestBatch } from './batch/latest-batch';
import { SelectionBar } from './batch/selection-bar';
import { TitleSelection } from './batch/title-selection';
import { ColumnMenu } from './list/column-menu';
import { TitleGrid } from './list/title-grid';
import { TitleList } from './list/title-list';
import { TitleTable } from './list/title-table';
import { readFilter, SORTS } from './media-filter';
import { QuickFilters } from './quick-filters';
import { ViewTabs } from './view-tabs';

const WORDS = {
  movie: { heading: 'Movies', plural: 'movies', service: 'Radarr' },
  series: { heading: 'Series', plural: 'series', service: 'Sonarr' },
};

const LAYOUTS = [
  { name: 'grid', label: 'Posters' },
  { name: 'table', label: 'Table' },
] as const;
const LAYOUT_KEY = 'library-layout';

@Component({
  selector: 'app-library-page',
  imports: [
    BatchReport,
    ColumnMenu,
    EmptyState,
    Icon,
    LoadState,
    MatButton,
    Notice,
    QuickFilters,
    RouterLink,
    SearchBox,
    SelectionBar,
    TitleGrid,
    TitleTable,
    ViewTabs,
  ],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'page' },
  templateUrl: './library-page.html',
  styleUrl: './library-page.scss',
})
export class LibraryPage {
  private readonly router = inject(Router);
  private readonly storage = browserStorage('localStorage');
  /** For an address that names no layout. */
  private readonly usualLayout = this.storage.getItem(LAYOUT_KEY);

  readonly kind = input.required<MediaKind>();
  readonly q = input<unknown>();
  readonly status = input<unknown>();
  readonly monitored = input<unknown>();
  readonly sort = input<unknown>();
  readonly view = input<unknown>();
  readonly layout = input<unknown>();

  protected readonly layouts = LAYOUTS;
  protected readonly sorts = Object.entries(SORTS);
  protected readonly formatCount = formatCount;
  protected readonly words = computed(() => WORDS[this.kind()]);
  protected readonly filter = computed(() =>
    readFilter(this.kind(), {
      q: this.q(),
      status: this.status(),
      monitored: this.monitored(),
      sort: this.sort(),
      view: this.view(),
    }),
  );
  protected readonly isNarrowed = computed(() => {
    const { q, status, monitored, view } = this.filter();
    return Boolean(q ?? status ?? monitored ?? view);
  });
  protected readonly shownAs = computed(() =>
    (this.layout() ?? this.usualLayout) === 'table' ? 'table' : 'grid',
  );
  protected readonly list = new TitleList(this.filter, this.shownAs);
  protected readonly selection = new TitleSelection(this.list);
  protected readonly batch = inject(LatestBatch).started;

  protected change(queryParams: Params, { replaceUrl = false } = {}): void {
    void this.router.navigate([], { queryParams, queryParamsHandling: 'merge', replaceUrl });
  }

  protected showAs(layout: string): void {
    this.storage.setItem(LAYOUT_KEY, layout);
    this.change({ layout });
  }
}
