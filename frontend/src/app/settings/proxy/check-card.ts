import { ChangeDetectionStrategy, Component, computed, inject } from '@angular/core';
import { MatButton } from '@angular/material/button';
import { Api } from '../../api/api';
import type { ProxyCheck } from '../../api/types';
import { Live } from '../../live/live';
import { liveQuery } from '../../live/live-query';
import { Icon } from '../../ui/icon';
import { LoadState } from '../../ui/load-state';
import { Notice } from '../../ui/notice';

const TRANSPORTS = { websocket: 'WebSocket', sse: 'Server-sent events', none: 'Not connected' };

/** How this browser's requests reach the server, and what is wrong on the way. */
@Component({
  selector: 'app-check-card',
  imports: [Icon, LoadState, MatButton, Notice],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'card stack' },
  templateUrl: './check-card.html',
  styles: `
    dl {
      display: grid;
      grid-template-columns: repeat(auto-fill, minmax(max(8rem, 30%), 1fr));
      gap: var(--space-4);
      margin: 0;
    }
    dd {
      margin: 0;
      font-weight: 600;
      overflow-wrap: anywhere;
    }
  `,
})
export class CheckCard {
  private readonly api = inject(Api);
  protected readonly live = inject(Live);

  /** Undefined while a connection is being tried. */
  protected readonly transport = computed(
    () => this.live.transport() ?? (this.live.lost() ? ('none' as const) : undefined),
  );
  protected readonly check = liveQuery({
    key: this.transport,
    load: (transport) =>
      this.api.post<ProxyCheck>('proxy/check', { address: document.baseURI, transport }),
    refreshOn: ['settings'],
  });

  constructor() {
    // The tab remembers a fallback across reloads, which says nothing of the proxy as it is now.
    if (this.live.transport() !== 'websocket') this.live.reconnect();
  }

  protected facts({ prefix, scheme, host, client, proxy }: ProxyCheck): [string, string][] {
    const transport = this.transport();
    const trust = proxy?.trusted ? 'trusted' : 'not trusted';
    return [
      ['Scheme', scheme],
      ['Host', host ?? 'None'],
      ['Prefix', prefix || 'None'],
      ['Your address', client],
      ['Proxy', proxy ? `${proxy.address}, ${trust}` : 'None seen'],
      ['Live updates', transport ? TRANSPORTS[transport] : 'Connecting…'],
    ];
  }
}
