import { ChangeDetectionStrategy, Component, computed, inject } from '@angular/core';
import { Api } from '../api/api';
import { isActive } from '../api/job';
import type { DownloadPreview, JobPage } from '../api/types';
import { YtdlpOffer } from '../health/ytdlp-offer';
import { roughly } from '../home/backlog-words';
import { backlogQuery } from '../home/home-queries';
import { Poster } from '../library/poster';
import { liveQuery } from '../live/live-query';
import { withItem, withoutItem } from '../live/patches';
import { settingsQuery } from '../live/queries';
import { formatCount } from '../ui/format';
import { LoadState } from '../ui/load-state';
import { Meter } from '../ui/meter';
import { Notice } from '../ui/notice';
import { StepActions } from './step-actions';

const SYNC = 'sync-connection';

@Component({
  selector: 'app-preview-step',
  imports: [LoadState, Meter, Notice, Poster, StepActions, YtdlpOffer],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'stack' },
  templateUrl: './preview-step.html',
  styles: `
    .total {
      font-size: var(--text-l);
    }
    li {
      display: grid;
      grid-template-columns: 2.25rem minmax(0, 1fr);
      align-items: center;
      gap: var(--space-3);
      padding-block: var(--space-2);
    }
    app-poster {
      --radius: 4px;
    }
  `,
})
export class PreviewStep {
  private readonly api = inject(Api);

  protected readonly formatCount = formatCount;
  protected readonly roughly = roughly;
  protected readonly backlog = backlogQuery().value;
  protected readonly preview = liveQuery({
    load: () => this.api.get<DownloadPreview>('downloads/preview', { limit: 5 }),
    refreshOn: ['media', 'library'],
  });
  protected readonly syncs = liveQuery({
    load: async () =>
      (await this.api.get<JobPage>('jobs', { handler: SYNC, status: 'queued,running' })).items,
    patchOn: {
      job: (syncs, { job }) =>
        job.handler === SYNC && isActive(job) ? withItem(syncs, job) : withoutItem(syncs, job),
    },
  }).value;
  private readonly settings = settingsQuery().value;

  protected readonly previewMode = computed(() => {
    const settings = this.settings();
    if (!settings || settings.downloadsEnabled) return 'off';
    return settings.locked.includes('downloadsEnabled') ? 'locked' : 'on';
  });

  protected readonly start = async (): Promise<void> => {
    const [first] = this.preview.value()?.items ?? [];
    if (this.previewMode() === 'on') await this.api.patch('settings', { downloadsEnabled: true });
    if (this.previewMode() === 'locked' && first) {
      const { media, profileId, kind, season } = first;
      await this.api.post(`media/${media.id}/downloads`, { profileId, kind, season });
    }
  };
}
