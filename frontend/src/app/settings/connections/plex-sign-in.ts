import {
  ChangeDetectionStrategy,
  Component,
  DestroyRef,
  inject,
  output,
  signal,
} from '@angular/core';
import { MatButton } from '@angular/material/button';
import { Api } from '../../api/api';
import { messageOf } from '../../api/api-error';
import type { PlexServers, PlexSignInStart } from '../../api/types';
import { Notice } from '../../ui/notice';

const POLL_MILLISECONDS = 1500;

/** Leads through Plex's sign-in, and then offers the addresses of the account's servers. */
@Component({
  selector: 'app-plex-sign-in',
  imports: [MatButton, Notice],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'stack' },
  template: `
    @if (started(); as signIn) {
      @if (servers(); as list) {
        <app-notice [tone]="list.length ? 'good' : 'warning'">
          {{
            list.length
              ? 'Signed in. Choose an address, or type one below.'
              : 'That account has no server.'
          }}
          @for (server of list; track $index) {
            @for (url of server.urls; track url) {
              <p class="row small">
                <button
                  matButton="outlined"
                  type="button"
                  (click)="chosen.emit({ id: signIn.id, url })"
                >
                  Use {{ server.name }}
                </button>
                <code>{{ url }}</code>
              </p>
            }
          }
        </app-notice>
      } @else {
        <p role="status">
          <a [href]="signIn.url" target="_blank" rel="noopener noreferrer">Open Plex and agree</a>,
          then come back here.
        </p>
      }
    } @else {
      <button matButton="tonal" type="button" (click)="begin()">Sign in with Plex</button>
    }
    @if (error()) {
      <app-notice tone="danger">{{ error() }}</app-notice>
    }
  `,
  styles: `
    .row {
      margin-top: var(--space-2);
    }
  `,
})
export class PlexSignIn {
  readonly chosen = output<{ id: string; url?: string }>();

  private readonly api = inject(Api);
  private readonly lifetime = inject(DestroyRef);
  protected readonly started = signal<PlexSignInStart | undefined>(undefined);
  protected readonly servers = signal<PlexServers['servers']>(null);
  protected readonly error = signal('');

  protected async begin(): Promise<void> {
    this.error.set('');
    try {
      const signIn = await this.api.post<PlexSignInStart>('connections/plex-sign-ins');
      this.started.set(signIn);
      while (!this.servers() && !this.lifetime.destroyed) {
        await new Promise((resolve) => setTimeout(resolve, POLL_MILLISECONDS));
        this.servers.set(
          (await this.api.get<PlexServers>(`connections/plex-sign-ins/${signIn.id}`)).servers,
        );
      }
      if (!this.lifetime.destroyed) this.chosen.emit({ id: signIn.id });
    } catch (error) {
      this.started.set(undefined);
      this.error.set(messageOf(error));
    }
  }
}
