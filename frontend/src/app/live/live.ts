import { DestroyRef, inject, Injectable, signal } from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import { Subject } from 'rxjs';
import type { LiveEvent } from '../api/types';
import { Session } from '../auth/session';
import { browserStorage } from '../ui/browser-storage';
import { LiveChannel, type Transport } from './live-channel';
import { openTransport } from './transports';

/** The server's events. The shell provides it, so it lives as long as the sign-in. */
@Injectable()
export class Live {
  private readonly session = inject(Session);
  private readonly events = new Subject<LiveEvent>();

  /** Null until the server has greeted, and while the connection is lost. */
  readonly transport = signal<Transport | null>(null);
  readonly lost = signal(false);

  private readonly channel = new LiveChannel({
    open: openTransport,
    memory: browserStorage('sessionStorage'),
    ready: () => this.session.verify(),
    onEvent: (event) => this.events.next(event),
    onState: (transport) => {
      this.transport.set(transport);
      this.lost.set(transport === null);
    },
  });

  private destroyed = false;

  constructor() {
    this.channel.start();
    inject(DestroyRef).onDestroy(() => {
      this.destroyed = true;
      this.channel.stop();
    });
  }

  /** Hangs up during an action that may end this sign-in or this address. */
  async suspendFor(action: () => Promise<unknown>): Promise<void> {
    this.channel.stop();
    this.transport.set(null);
    try {
      await action();
    } finally {
      if (!this.destroyed) this.channel.start();
    }
  }

  /** Connects again, and tries a WebSocket first whatever happened before. */
  reconnect(): void {
    this.transport.set(null);
    this.channel.startAfresh();
  }

  /** Listens for as long as the calling component or service lives. */
  on<Type extends LiveEvent['type']>(
    type: Type,
    listener: (event: Extract<LiveEvent, { type: Type }>) => void,
  ): void {
    this.events.pipe(takeUntilDestroyed()).subscribe((event) => {
      if (event.type === type) listener(event as Extract<LiveEvent, { type: Type }>);
    });
  }
}
