import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import { RouterLink } from '@angular/router';
import type { Health } from '../api/types';
import { formatCount, formatFacts } from '../ui/format';
import { Notice } from '../ui/notice';
import { HealthCard } from './health-card';
import { InstallButton } from './install-button';

const SOURCES = { own: 'Teasarr’s own', system: 'from the system', path: 'from YTDLP_PATH' };

@Component({
  selector: 'app-ytdlp-card',
  imports: [HealthCard, InstallButton, Notice, RouterLink],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <app-health-card heading="yt-dlp" [verdict]="state().verdict" [tone]="state().tone">
      @if (ytdlp().version) {
        <p>{{ facts() }}</p>
      }
      @if (ytdlp().advice) {
        <p class="muted small">YouTube changes often, and turns old versions away.</p>
      }
      @if (ytdlp().lastUpdate; as last) {
        <app-notice [tone]="last.ok ? 'good' : 'danger'">{{ last.message }}</app-notice>
      }
      @if (ytdlp().source === 'path') {
        <p class="muted small">YTDLP_PATH is set, so it is yours to update.</p>
      } @else {
        <div class="row">
          <app-install-button [ytdlp]="ytdlp()" />
          <a class="small" routerLink="/settings/downloads"
            >Daily updates are {{ ytdlp().keptCurrent ? 'on' : 'off' }}</a
          >
        </div>
      }
    </app-health-card>
  `,
})
export class YtdlpCard {
  readonly ytdlp = input.required<Health['ytdlp']>();

  protected readonly facts = computed(() => {
    const { version, ageDays, source } = this.ytdlp();
    const age = ageDays !== null && `${formatCount(ageDays, 'day')} old`;
    return formatFacts(version, age, SOURCES[source]);
  });

  protected readonly state = computed(() => {
    const { version, advice } = this.ytdlp();
    if (!version) return { verdict: 'Missing', tone: 'danger' } as const;
    if (advice) return { verdict: 'Too old', tone: 'warning' } as const;
    return { verdict: 'Ready', tone: 'good' } as const;
  });
}
