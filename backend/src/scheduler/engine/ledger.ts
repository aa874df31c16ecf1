import type { Clock } from '../clock.js';
import { StoreBusyError } from '../errors.js';
import type { Events } from '../events.js';
import type { Store, StoreReader, StoreWriter } from '../stores/store.js';
import type { Handlers } from './handlers.js';

/** One transaction. Work in it may be run again, so it has no effect but through these. */
export interface Change {
  records: StoreWriter;
  now: number;
  handlers: Pick<Handlers, 'definitionOf' | 'requestFor' | 'toTask'>;
  /** Held back until the transaction has committed. */
  emit: Events['emit'];
}

const BUSY_WAITS = [20, 100, 500, 2000];

/** The engine's way to the store: waits out locks, and announces only what was committed. */
export class Ledger {
  constructor(
    private readonly store: Store,
    private readonly clock: Clock,
    private readonly events: Events,
    private readonly handlers: Handlers,
  ) {}

  read<Result>(work: (records: StoreReader) => Promise<Result>): Promise<Result> {
    return this.patiently(() => this.store.read(work));
  }

  write<Result>(work: (change: Change) => Promise<Result>): Promise<Result> {
    return this.patiently(async () => {
      const announcements: (() => void)[] = [];
      const emit: Change['emit'] = (name, payload) => {
        announcements.push(() => this.events.emit(name, payload));
      };
      const result = await this.store.write((records) =>
        work({ records, now: this.clock.now(), handlers: this.handlers, emit }),
      );
      for (const announce of announcements) announce();
      return result;
    });
  }

  private async patiently<Result>(attempt: () => Promise<Result>): Promise<Result> {
    for (const wait of BUSY_WAITS) {
      try {
        return await attempt();
      } catch (error) {
        if (!(error instanceof StoreBusyError)) throw error;
        await new Promise<void>((resolve) => this.clock.after(wait, resolve));
      }
    }
    return attempt();
  }
}
