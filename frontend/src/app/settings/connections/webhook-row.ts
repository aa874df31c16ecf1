import { ChangeDetectionStrategy, Component, inject, input, signal } from '@angular/core';
import { MatButton } from '@angular/material/button';
import { Api } from '../../api/api';
import { messageOf } from '../../api/api-error';
import type { Webhook } from '../../api/types';
import { liveQuery } from '../../live/live-query';
import { Moment } from '../../ui/moment';
import { Notice } from '../../ui/notice';

@Component({
  selector: 'app-webhook-row',
  imports: [MatButton, Moment, Notice],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'stack' },
  template: `
    @if (webhook.value(); as hook) {
      <div class="row spread">
        <p class="muted small">
          @if (hook.url) {
            Its webhook calls {{ hook.url }}
            @if (hook.lastEventAt) {
              · last heard <app-moment [at]="hook.lastEventAt" />
            }
          } @else {
            With a webhook, an import is noticed at once instead of at the next sync.
          }
        </p>
        <button matButton type="button" [disabled]="busy()" (click)="toggle(hook)">
          {{ hook.url ? 'Remove webhook' : 'Register webhook' }}
        </button>
      </div>
    }
    @if (error()) {
      <app-notice tone="danger">{{ error() }}</app-notice>
    }
  `,
})
export class WebhookRow {
  private readonly api = inject(Api);

  readonly connectionId = input.required<number>();

  protected readonly busy = signal(false);
  protected readonly error = signal('');
  protected readonly webhook = liveQuery({
    key: this.connectionId,
    load: (id) => this.api.get<Webhook>(`connections/${id}/webhook`),
  });

  protected async toggle({ url }: Webhook): Promise<void> {
    const path = `connections/${this.connectionId()}/webhook`;
    this.busy.set(true);
    this.error.set('');
    const change = url ? this.api.delete(path) : this.api.put(path, { address: document.baseURI });
    await change.catch((error: unknown) => this.error.set(messageOf(error)));
    this.busy.set(false);
    this.webhook.refresh();
  }
}
