import { ChangeDetectionStrategy, Component, computed } from '@angular/core';
import { MatButton } from '@angular/material/button';
import { RouterLink } from '@angular/router';
import { YtdlpOffer } from '../health/ytdlp-offer';
import { PosterCard } from '../library/poster-card';
import { connectionsQuery } from '../live/queries';
import { BarChart, type Series } from '../ui/bar-chart';
import { EmptyState } from '../ui/empty-state';
import { formatCount } from '../ui/format';
import { LoadState } from '../ui/load-state';
import { PageHeader } from '../ui/page-header';
import { AttentionCard } from './attention-card';
import { BacklogCard } from './backlog-card';
import { concernsOf } from './concerns';
import { CoverageCard } from './coverage-card';
import { backlogQuery, overviewQuery } from './home-queries';
import { Spotlight } from './spotlight';

// The server has already counted by the viewer's days, and a bare date is read as UTC.
const dayName = new Intl.DateTimeFormat(undefined, {
  day: 'numeric',
  month: 'short',
  timeZone: 'UTC',
});

@Component({
  selector: 'app-home-page',
  imports: [
    AttentionCard,
    BacklogCard,
    BarChart,
    CoverageCard,
    EmptyState,
    LoadState,
    MatButton,
    PageHeader,
    PosterCard,
    RouterLink,
    Spotlight,
    YtdlpOffer,
  ],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'page' },
  templateUrl: './home-page.html',
  styleUrl: './home-page.scss',
})
export class HomePage {
  protected readonly overview = overviewQuery();
  protected readonly backlog = backlogQuery();
  protected readonly connections = connectionsQuery();
  protected readonly concerns = computed(() => {
    const overview = this.overview.value();
    return overview ? concernsOf(overview, this.connections.value() ?? []) : [];
  });

  private readonly days = computed(() => this.overview.value()?.days ?? []);
  protected readonly outcomes: Series[] = [
    { name: 'Downloaded', tone: 'good' },
    { name: 'No sure match', tone: 'warning' },
    { name: 'Failed', tone: 'danger' },
  ];
  protected readonly bars = computed(() =>
    this.days().map(({ date, downloaded, unmatched, failed }) => ({
      label: dayName.format(Date.parse(date)),
      values: [downloaded, unmatched, failed],
    })),
  );
  protected readonly chartLabel = computed(() => {
    const total = this.days().reduce((sum, { downloaded }) => sum + downloaded, 0);
    return `${formatCount(total, 'download')} in the last ${this.days().length} days`;
  });
}
