import { ChangeDetectionStrategy, Component, inject, signal } from '@angular/core';
import { MatButton } from '@angular/material/button';
import { Api } from '../api/api';
import type { HealthCheck } from '../api/types';
import { liveQuery } from '../live/live-query';
import { withItem } from '../live/patches';
import { Icon } from '../ui/icon';
import { LoadState } from '../ui/load-state';
import { PageHeader } from '../ui/page-header';
import { Toasts } from '../ui/toasts';
import { ChecksCard } from './checks-card';
import { CookiesCard } from './cookies-card';
import { EncodersCard } from './encoders-card';
import { FilesCard } from './files-card';
import { healthQuery } from './health-query';
import { SiteCard } from './site-card';
import { FfmpegCard, RuntimeCard } from './tool-cards';
import { WorkersCard } from './workers-card';
import { YtdlpCard } from './ytdlp-card';

@Component({
  selector: 'app-health-page',
  imports: [
    ChecksCard,
    CookiesCard,
    EncodersCard,
    FfmpegCard,
    FilesCard,
    Icon,
    LoadState,
    MatButton,
    PageHeader,
    RuntimeCard,
    SiteCard,
    WorkersCard,
    YtdlpCard,
  ],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'page' },
  template: `
    <app-page-header heading="Health" lead="Whether Teasarr has all that it needs.">
      <a matButton href="api/v1/system/diagnostics" download>Download diagnostics</a>
      <button
        matButton="tonal"
        type="button"
        disabledInteractive
        [disabled]="checking()"
        (click)="checkAgain()"
      >
        <app-icon name="sync" />Check again
      </button>
    </app-page-header>
    @if (checks.value(); as all) {
      <app-checks-card [checks]="all" />
    } @else {
      <app-load-state [query]="checks" />
    }
    <app-workers-card />
    @if (health.value(); as state) {
      <div class="fields">
        <app-ytdlp-card [ytdlp]="state.ytdlp" />
        <app-runtime-card [runtime]="state.runtime" />
        <app-site-card />
        <app-cookies-card [cookies]="state.cookies" />
        <app-ffmpeg-card [tools]="state.tools" />
        <app-encoders-card />
        <app-files-card />
      </div>
    } @else {
      <app-load-state [query]="health" />
    }
  `,
  styles: `
    .fields {
      align-items: stretch;
    }
    app-files-card {
      grid-column: 1 / -1;
    }
    .fields > * {
      display: grid;
      grid-template-columns: minmax(0, 1fr);
    }
  `,
})
export class HealthPage {
  private readonly api = inject(Api);
  private readonly toasts = inject(Toasts);
  private readonly runChecks = () => this.api.get<HealthCheck[]>('system/checks');

  protected readonly health = healthQuery();
  protected readonly checks = liveQuery({
    load: this.runChecks,
    patchOn: { health: (all, { checks }) => checks.reduce(withItem, all) },
  });
  protected readonly checking = signal(false);

  protected async checkAgain(): Promise<void> {
    if (this.checking()) return;
    this.checking.set(true);
    this.health.refresh();
    const checked = this.runChecks().then((checks) => this.checks.value.set(checks));
    await this.toasts.report(checked, 'Checked.');
    this.checking.set(false);
  }
}
