import type { Settings } from '../options.js';
import type { Room } from './choice.js';
import type { Handlers } from './handlers.js';
import type { Run } from './run.js';

/** What this process is running, and how much more it may. */
export class Slots {
  /** Each paused queue, with those who have paused it. */
  readonly pausedQueues = new Map<string, Set<string>>();
  /** Each run stays until its outcome is in the store. */
  readonly runs = new Set<Run>();

  constructor(
    private readonly limits: Pick<Settings, 'concurrency' | 'queueLimits'>,
    private readonly handlers: Handlers,
  ) {}

  room(): Room {
    const busy = [...this.runs].filter((run) => !run.outcome);
    const total = this.limits.concurrency - busy.length;
    const freeIn = (queue: string): number => {
      if (this.pausedQueues.has(queue)) return 0;
      const used = busy.filter((run) => run.definition.queue === queue).length;
      return Math.min(total, (this.limits.queueLimits.get(queue) ?? Infinity) - used);
    };
    return { total, freeIn, definitions: [...this.handlers.defined.values()] };
  }

  limit(queue: string, concurrency: number): void {
    this.limits.queueLimits.set(queue, concurrency);
  }

  pause(queue: string, holder: string): void {
    this.pausedQueues.set(queue, new Set(this.pausedQueues.get(queue)).add(holder));
  }

  resume(queue: string, holder: string): void {
    const holders = this.pausedQueues.get(queue);
    holders?.delete(holder);
    if (holders?.size === 0) this.pausedQueues.delete(queue);
  }

  runOf(jobId: string): Run | undefined {
    return [...this.runs].findLast((run) => run.job.id === jobId);
  }
}
