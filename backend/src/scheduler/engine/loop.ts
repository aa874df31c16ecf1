import { setImmediate } from 'node:timers/promises';

/** Runs a step when woken, never two at once. Wakes that arrive together share one step. */
export class Loop {
  private wanted = false;
  private running: Promise<void> | undefined;

  /** `step` must not reject. */
  constructor(private readonly step: () => Promise<void>) {}

  get pending(): boolean {
    return this.wanted;
  }

  wake(): void {
    this.wanted = true;
    this.running ??= this.run();
  }

  async rest(): Promise<void> {
    while (this.running) await this.running;
  }

  private async run(): Promise<void> {
    while (this.wanted) {
      // SQLite's queries never yield, so without this a long queue would starve all other I/O.
      await setImmediate();
      this.wanted = false;
      await this.step();
    }
    this.running = undefined;
  }
}
