import { ChangeDetectionStrategy, Component, computed, inject, input, signal } from '@angular/core';
import { MatButton } from '@angular/material/button';
import { MatDialog } from '@angular/material/dialog';
import { Api } from '../api/api';
import { messageOf } from '../api/api-error';
import type { Health } from '../api/types';
import { confirmed } from '../ui/confirm-dialog';
import { formatCount } from '../ui/format';
import { Notice } from '../ui/notice';
import { Toasts } from '../ui/toasts';
import { HealthCard } from './health-card';

const MAX_BYTES = 5_000_000;

@Component({
  selector: 'app-cookies-card',
  imports: [HealthCard, MatButton, Notice],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <app-health-card heading="Cookies" [verdict]="state().verdict" [tone]="state().tone">
      <p class="muted small">
        Optional. They get past bot checks and age limits. Export them from a private window in
        Netscape format, with a spare account: YouTube may ban it.
      </p>
      @if (error() ?? cookies().problem; as problem) {
        <app-notice [tone]="error() ? 'danger' : 'warning'">{{ problem }}</app-notice>
      }
      @if (cookies().source === 'path') {
        <p class="muted small">They come from the file that YT_COOKIES_PATH names.</p>
      } @else {
        <div class="row">
          <input #picker hidden type="file" aria-label="Cookie file" (change)="upload(picker)" />
          <button matButton="tonal" type="button" (click)="picker.click()">Upload cookies</button>
          @if (cookies().source) {
            <button matButton type="button" (click)="remove()">Remove</button>
          }
        </div>
      }
    </app-health-card>
  `,
})
export class CookiesCard {
  private readonly api = inject(Api);
  private readonly dialog = inject(MatDialog);
  private readonly toasts = inject(Toasts);

  readonly cookies = input.required<Health['cookies']>();

  protected readonly error = signal<string | undefined>(undefined);
  protected readonly state = computed(() => {
    const { source, count, problem } = this.cookies();
    if (problem) return { verdict: 'Not usable', tone: 'warning' } as const;
    if (source) return { verdict: formatCount(count, 'cookie'), tone: 'good' } as const;
    return { verdict: 'None', tone: 'muted' } as const;
  });

  protected async upload(picker: HTMLInputElement): Promise<void> {
    const file = picker.files?.[0];
    // So that choosing the same file again counts as a change.
    picker.value = '';
    if (!file) return;
    if (file.size > MAX_BYTES) return this.error.set('That file is too large to be a cookie file.');
    try {
      await this.api.put('system/cookies', { file: await toBase64(file) });
      this.error.set(undefined);
      await this.toasts.show('Cookies saved.');
    } catch (error) {
      this.error.set(messageOf(error));
    }
  }

  protected async remove(): Promise<void> {
    const question = {
      heading: 'Remove the cookies?',
      consequence: 'Teasarr then visits YouTube as a guest.',
      action: 'Remove cookies',
    };
    if (!(await confirmed(this.dialog, question))) return;
    this.error.set(undefined);
    await this.toasts.report(this.api.delete('system/cookies'), 'Cookies removed.');
  }
}

async function toBase64(file: Blob): Promise<string> {
  const bytes = new Uint8Array(await file.arrayBuffer());
  return btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
}
