import { signal } from '@angular/core';
import { messageOf } from './api-error';

/** A burst of events costs at most one request in this time. */
const REFRESH_GAP_MS = 500;

/**
 * A value from the server that events can patch or refresh. Unlike Angular's `resource`, it keeps
 * the last value when a refresh fails, and loses no event that arrives during a request.
 */
export class Query<T> {
  readonly value = signal<T | undefined>(undefined);
  readonly error = signal<string | undefined>(undefined);

  private load: (() => Promise<T>) | undefined;
  /** The request in flight, with the patches that its reply may be too old to hold. */
  private flight: { patches: ((value: T) => T)[]; again: boolean } | undefined;

  /** Follows a new source. Replies from the one before are dropped. */
  start(load: () => Promise<T>): void {
    this.stop();
    this.load = load;
    this.value.set(undefined);
    this.error.set(undefined);
    this.refresh();
  }

  stop(): void {
    this.load = this.flight = undefined;
  }

  refresh(): void {
    if (this.flight) this.flight.again = true;
    else if (this.load) void this.fetch(this.load);
  }

  patch(change: (value: T) => T): void {
    this.flight?.patches.push(change);
    this.value.update((value) => (value === undefined ? value : change(value)));
  }

  private async fetch(load: () => Promise<T>): Promise<void> {
    const flight: typeof this.flight = (this.flight = { patches: [], again: false });
    const gap = new Promise((resolve) => setTimeout(resolve, REFRESH_GAP_MS));
    try {
      const loaded: T = await load();
      if (this.flight !== flight) return;
      this.value.set(flight.patches.reduce((value, change) => change(value), loaded));
      this.error.set(undefined);
    } catch (error) {
      if (this.flight === flight) this.error.set(messageOf(error));
    }

    await gap;
    if (this.flight !== flight) return;
    this.flight = undefined;
    if (flight.again) this.refresh();
  }
}
