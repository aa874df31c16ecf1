import { ChangeDetectionStrategy, Component, computed, inject, input } from '@angular/core';
import { MatButton } from '@angular/material/button';
import { Api } from '../api/api';
import type { Health } from '../api/types';
import { Toasts } from '../ui/toasts';

@Component({
  selector: 'app-install-button',
  imports: [MatButton],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <button
      matButton="tonal"
      type="button"
      disabledInteractive
      [disabled]="ytdlp().updating"
      (click)="install()"
    >
      {{ label() }}
    </button>
  `,
})
export class InstallButton {
  private readonly api = inject(Api);
  private readonly toasts = inject(Toasts);

  readonly ytdlp = input.required<Health['ytdlp']>();

  protected readonly label = computed(() => {
    const { updating, source } = this.ytdlp();
    if (updating) return 'Fetching yt-dlp…';
    return source === 'own' ? 'Update yt-dlp' : 'Install yt-dlp';
  });

  protected install(): Promise<void> {
    return this.toasts.report(this.api.post('system/ytdlp'));
  }
}
