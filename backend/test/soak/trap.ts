import type { Moment } from './plan.js';

/** Holds the next download that comes to a chosen moment, so that a fault strikes exactly there. */
export class Trap {
  private wanted: Moment | undefined;
  private release: (() => void) | undefined;

  get isSprung(): boolean {
    return this.release !== undefined;
  }

  set(moment: Moment): void {
    this.wanted = moment === 'any' ? 'asking' : moment;
  }

  async reach(moment: Moment): Promise<void> {
    if (moment !== this.wanted) return;
    this.wanted = undefined;
    await new Promise<void>((resolve) => (this.release = resolve));
  }

  letGo(): void {
    this.release?.();
    this.release = undefined;
  }
}
