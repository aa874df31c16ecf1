import type { Clock } from './clock.js';

/** A clock that moves only when told to, for trying schedules without waiting for them. */
export class ManualClock implements Clock {
  private time: number;
  private readonly timers = new Set<{ at: number; callback: () => void }>();

  constructor(start: Date | string) {
    this.time = new Date(start).getTime();
  }

  now(): number {
    return this.time;
  }

  after(delay: number, callback: () => void): () => void {
    const timer = { at: this.time + delay, callback };
    this.timers.add(timer);
    return () => this.timers.delete(timer);
  }

  /** Jumps ahead and then fires what is due, as on a machine that wakes from sleep. */
  advance(milliseconds: number): void {
    this.time += milliseconds;
    const due = [...this.timers].filter(({ at }) => at <= this.time).sort((a, b) => a.at - b.at);
    for (const timer of due) if (this.timers.delete(timer)) timer.callback();
  }
}
