import { ChangeDetectionStrategy, Component, inject, signal } from '@angular/core';
import { MatButton } from '@angular/material/button';
import { RouterLink } from '@angular/router';
import { Api } from '../api/api';
import type { Connection, Stats } from '../api/types';
import { YtdlpOffer } from '../health/ytdlp-offer';
import { MediaList } from '../library/media-list';
import { PosterGrid } from '../library/poster-grid';
import { liveQuery } from '../live/live-query';
import { DownloadQueue } from '../queue/download-queue';
import { JobList } from '../queue/job-list';
import { EmptyState } from '../ui/empty-state';
import { Icon } from '../ui/icon';
import { LoadState } from '../ui/load-state';
import { Counters } from './counters';

@Component({
  selector: 'app-home-page',
  imports: [
    Counters,
    EmptyState,
    Icon,
    JobList,
    LoadState,
    MatButton,
    PosterGrid,
    RouterLink,
    YtdlpOffer,
  ],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'page' },
  templateUrl: './home-page.html',
})
export class HomePage {
  private readonly api = inject(Api);

  protected readonly downloads = inject(DownloadQueue).active.value;
  protected readonly newest = new MediaList(signal({ sort: '-added' }), 18).query;
  protected readonly connections = liveQuery({
    load: () => this.api.get<Connection[]>('connections'),
    refreshOn: ['connections'],
  });
  protected readonly stats = liveQuery({
    load: () => this.api.get<Stats>('settings/stats'),
    refreshOn: ['media', 'library'],
  });
}
