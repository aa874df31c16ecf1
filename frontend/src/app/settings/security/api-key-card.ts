import { Clipboard } from '@angular/cdk/clipboard';
import { ChangeDetectionStrategy, Component, inject, input, signal } from '@angular/core';
import { MatButton } from '@angular/material/button';
import { MatDialog } from '@angular/material/dialog';
import { Api } from '../../api/api';
import { confirmed } from '../../ui/confirm-dialog';
import { Icon } from '../../ui/icon';
import { Notice } from '../../ui/notice';
import { Toasts } from '../../ui/toasts';

/** The browser makes the key, because the server never sends a secret back. */
@Component({
  selector: 'app-api-key-card',
  imports: [Icon, MatButton, Notice],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'card stack' },
  template: `
    <header>
      <h2>API key</h2>
      <p class="muted small">
        Scripts and dashboards send it in the <code>X-Api-Key</code> header.
      </p>
    </header>
    @if (key(); as key) {
      <app-notice tone="good">
        <p>Copy your new key now. It will not be shown again.</p>
        <code class="key">{{ key }}</code>
        <button action matButton type="button" (click)="copy(key)">
          <app-icon name="copy" />Copy
        </button>
      </app-notice>
    }
    @if (locked()) {
      <app-notice tone="info"
        >The key is set by the environment. Change <code>API_KEY</code> there.</app-notice
      >
    } @else {
      <div>
        <button matButton="tonal" type="button" (click)="renew()">
          <app-icon name="key" />New API key
        </button>
      </div>
    }
  `,
  styles: `
    .key {
      font-weight: 600;
      user-select: all;
    }
  `,
})
export class ApiKeyCard {
  private readonly api = inject(Api);
  private readonly clipboard = inject(Clipboard);
  private readonly dialog = inject(MatDialog);
  private readonly toasts = inject(Toasts);

  readonly locked = input.required<boolean>();

  protected readonly key = signal<string | undefined>(undefined);

  protected async renew(): Promise<void> {
    const question = {
      heading: 'Make a new API key?',
      consequence:
        'Anything that uses the present key stops working until you give it the new one.',
      action: 'Replace key',
    };
    if (!(await confirmed(this.dialog, question))) return;
    const bytes = crypto.getRandomValues(new Uint8Array(16));
    const apiKey = Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('');
    await this.toasts.report(
      this.api.put('auth/api-key', { apiKey }).then(() => this.key.set(apiKey)),
    );
  }

  // The CDK's way, as `navigator.clipboard` is absent on a LAN's plain http.
  protected copy(key: string): Promise<void> {
    return this.toasts.show(
      this.clipboard.copy(key) ? 'Key copied.' : 'Select the key and copy it by hand.',
    );
  }
}
