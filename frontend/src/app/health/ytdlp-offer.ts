import { ChangeDetectionStrategy, Component, computed, signal } from '@angular/core';
import { MatButton } from '@angular/material/button';
import { browserStorage } from '../ui/browser-storage';
import { Notice } from '../ui/notice';
import { HealthCard } from './health-card';
import { healthQuery } from './health-query';
import { InstallButton } from './install-button';

const DECLINED = 'teasarr.ytdlp-offer-declined';

/** Offers Teasarr's own yt-dlp, until it is installed or the offer is declined. */
@Component({
  selector: 'app-ytdlp-offer',
  imports: [HealthCard, InstallButton, MatButton, Notice],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @if (lacking(); as ytdlp) {
      <app-health-card heading="Get a current yt-dlp">
        <p class="muted">
          {{ ytdlp.advice ?? 'Teasarr downloads with yt-dlp.' }} Teasarr can install the official
          release in its data folder, and keep it current.
        </p>
        @if (ytdlp.lastUpdate?.ok === false) {
          <app-notice tone="danger">{{ ytdlp.lastUpdate?.message }}</app-notice>
        }
        <div class="row">
          <app-install-button [ytdlp]="ytdlp" />
          <button matButton type="button" (click)="decline()">No thanks</button>
        </div>
      </app-health-card>
    }
  `,
  styles: `
    :host {
      display: contents;
    }
  `,
})
export class YtdlpOffer {
  private readonly storage = browserStorage('localStorage');
  private readonly declined = signal(this.storage.getItem(DECLINED) !== null);
  private readonly health = healthQuery().value;

  protected readonly lacking = computed(() => {
    const ytdlp = this.health()?.ytdlp;
    const isLacking = ytdlp?.source === 'system' && (!ytdlp.version || ytdlp.advice);
    return isLacking && !this.declined() ? ytdlp : undefined;
  });

  protected decline(): void {
    this.storage.setItem(DECLINED, 'true');
    this.declined.set(true);
  }
}
