import { checkChoice } from './checks.js';
import type { Job } from './job.js';
import type { Logger } from './logger.js';
import type { Task } from './task.js';

export interface SchedulerEvents {
  'job:queued': Job;
  'job:started': Job;
  'job:progress': Job;
  /** A running job went back to the queue, for whatever reason. */
  'job:retrying': Job;
  'job:completed': Job;
  'job:failed': Job;
  'job:cancelled': Job;
  /** A queued job has a new priority, due time or arguments. */
  'job:updated': Job;
  /** Once for each `enqueueMany` that adds jobs, in place of `job:queued`. */
  'jobs:queued': { handler: string; queue: string; count: number };
  'task:added': Task;
  'task:updated': Task;
  'task:paused': Task;
  'task:resumed': Task;
  'task:removed': Task;
  /** The task came due and has a job in the queue. `lateBy` is in milliseconds. */
  'task:due': { task: Task; job: Job; lateBy: number };
  /** The task came due while its last run, `job`, was still going. */
  'task:skipped': { task: Task; job: Job };
  /** The task does not catch up, and a run that it missed was dropped. */
  'task:missed': { task: Task; lateBy: number };
  /** This job is a dead letter no more: a new one takes its place. */
  'dead-letters:retried': Job;
  'dead-letters:cleared': { count: number };
  'scheduler:started': { at: Date };
  'scheduler:stopped': { at: Date };
}

export const EVENT_NAMES = Object.keys({
  'job:queued': true,
  'job:started': true,
  'job:progress': true,
  'job:retrying': true,
  'job:completed': true,
  'job:failed': true,
  'job:cancelled': true,
  'job:updated': true,
  'jobs:queued': true,
  'task:added': true,
  'task:updated': true,
  'task:paused': true,
  'task:resumed': true,
  'task:removed': true,
  'task:due': true,
  'task:skipped': true,
  'task:missed': true,
  'dead-letters:retried': true,
  'dead-letters:cleared': true,
  'scheduler:started': true,
  'scheduler:stopped': true,
} satisfies Record<EventName, true>) as readonly EventName[];

export type EventName = keyof SchedulerEvents;
export type Listener<Name extends EventName> = (payload: SchedulerEvents[Name]) => unknown;

/** Unlike EventEmitter, keeps a listener's failure from the sender and from other listeners. */
export class Events {
  private readonly listeners = new Map<EventName, ((payload: never) => unknown)[]>();

  constructor(private readonly logger: Logger) {}

  on<Name extends EventName>(name: Name, listener: Listener<Name>): () => void {
    checkChoice(name, 'event', EVENT_NAMES);
    const entry: Listener<Name> = (payload) => listener(payload);
    this.listeners.set(name, [...this.of(name), entry]);
    return () => {
      const others = this.of(name).filter((other) => other !== entry);
      this.listeners.set(name, others);
    };
  }

  /** The payload is built only if someone listens. */
  emit<Name extends EventName>(name: Name, payload: () => SchedulerEvents[Name]): void {
    for (const listener of this.of(name)) {
      (async () => listener(payload()))().catch((err: unknown) => {
        this.logger.error({ err, event: name }, 'A scheduler listener failed');
      });
    }
  }

  private of<Name extends EventName>(name: Name): Listener<Name>[] {
    return (this.listeners.get(name) ?? []) as Listener<Name>[];
  }
}
