import type { Definition } from '../definition.js';
import type { Settings } from '../options.js';
import type { Room } from './claims.js';
import type { Run } from './run.js';

/** What this process can run, and what it is running. */
export class Slots {
  readonly definitions = new Map<string, Definition>();
  readonly pausedQueues = new Set<string>();
  /** Each run stays until its outcome is in the store. */
  readonly runs = new Set<Run>();

  constructor(private readonly limits: Pick<Settings, 'concurrency' | 'queueLimits'>) {}

  room(): Room {
    const busy = [...this.runs].filter((run) => !run.outcome);
    const total = this.limits.concurrency - busy.length;
    const queues = new Map<string, Room['queues'][number]>();
    for (const { name, queue } of this.definitions.values()) {
      const used = busy.filter((run) => run.definition.queue === queue).length;
      const free = Math.min(total, (this.limits.queueLimits.get(queue) ?? Infinity) - used);
      if (free <= 0 || this.pausedQueues.has(queue)) continue;
      queues.set(queue, { free, handlers: [...(queues.get(queue)?.handlers ?? []), name] });
    }
    return { total, queues: [...queues.values()] };
  }

  runOf(jobId: string): Run | undefined {
    return [...this.runs].findLast((run) => run.job.id === jobId);
  }
}
