import { ChangeDetectionStrategy, Component } from '@angular/core';
import { LoadState } from '../ui/load-state';
import { ChecksCard } from './checks-card';
import { CookiesCard } from './cookies-card';
import { EncodersCard } from './encoders-card';
import { FilesCard } from './files-card';
import { healthQuery } from './health-query';
import { SiteCard } from './site-card';
import { FfmpegCard, RuntimeCard } from './tool-cards';
import { YtdlpCard } from './ytdlp-card';

@Component({
  selector: 'app-health-page',
  imports: [
    ChecksCard,
    CookiesCard,
    EncodersCard,
    FfmpegCard,
    FilesCard,
    LoadState,
    RuntimeCard,
    SiteCard,
    YtdlpCard,
  ],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'page narrow' },
  template: `
    <h1>Health</h1>
    <app-checks-card />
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
    .fields > * {
      display: grid;
      grid-template-columns: minmax(0, 1fr);
    }
  `,
})
export class HealthPage {
  protected readonly health = healthQuery();
}
