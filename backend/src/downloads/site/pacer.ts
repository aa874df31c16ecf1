import { setTimeout as sleep } from 'node:timers/promises';
import type { Settings } from '../../config/settings.js';
import type { SiteBlock } from './site-block.js';

/** The most that is added to a pause, as a share of it, so that requests have no fixed rhythm. */
const JITTER = 0.25;
/** Waiting in steps lets a changed setting or a new block take effect at once. */
const STEP = 500;

/** Spaces out requests to the site, first come first served. */
export class Pacer {
  private readonly line = new Set<object>();
  private lastTurn = -Infinity;

  constructor(
    private readonly settings: Settings,
    private readonly siteBlock: SiteBlock,
  ) {}

  /** From one turn to the next, in milliseconds. */
  get meanPause(): number {
    return this.leastPause * (1 + JITTER / 2);
  }

  private get leastPause(): number {
    return this.settings.current.downloadPauseSeconds * 1000 * this.siteBlock.slowdown;
  }

  async turn(signal: AbortSignal): Promise<void> {
    const ticket = {};
    const stretch = 1 + Math.random() * JITTER;
    this.line.add(ticket);
    try {
      for (;;) {
        this.siteBlock.throwIfPaused();
        const pause = this.leastPause;
        const [first] = this.line;
        const wait = first === ticket ? this.lastTurn + pause * stretch - performance.now() : STEP;
        if (wait <= 0) break;
        await sleep(Math.min(Math.ceil(wait), STEP), undefined, { signal });
      }
      this.lastTurn = performance.now();
    } finally {
      this.line.delete(ticket);
    }
  }
}
