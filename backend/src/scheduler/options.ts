import { checkInteger, checkTimeZone } from './checks.js';
import { systemClock, type Clock } from './clock.js';
import { toMilliseconds, type Duration } from './duration.js';
import { silentLogger, type Logger } from './logger.js';
import type { Store } from './stores/store.js';

export interface SchedulerOptions {
  store: Store;
  /** Jobs that this process runs at once, over all queues. 10 unless given. */
  concurrency?: number;
  /** Tighter limits for named queues. */
  queues?: Record<string, { concurrency: number }>;
  /** For cron schedules that name none. The system's unless given. */
  timeZone?: string;
  logger?: Logger;
  clock?: Clock;
  /** Finished jobs to keep: 30 days and 10,000 unless given. */
  history?: { maxAge?: Duration; maxCount?: number };
}

export interface Settings {
  store: Store;
  concurrency: number;
  queueLimits: ReadonlyMap<string, number>;
  timeZone: string;
  logger: Logger;
  clock: Clock;
  history: { maxAge: number; maxCount: number };
}

export function toSettings(options: SchedulerOptions): Settings {
  const { store, concurrency = 10, queues = {}, timeZone, history = {} } = options;
  return {
    store,
    concurrency: checkInteger(concurrency, 'concurrency', 1),
    queueLimits: new Map(
      Object.entries(queues).map(([name, queue]) => [
        name,
        checkInteger(queue.concurrency, `queues.${name}.concurrency`, 1),
      ]),
    ),
    timeZone: timeZone === undefined ? systemTimeZone() : checkTimeZone(timeZone),
    logger: options.logger ?? silentLogger,
    clock: options.clock ?? systemClock,
    history: {
      maxAge: toMilliseconds(history.maxAge ?? '30d', 'history.maxAge'),
      maxCount: checkInteger(history.maxCount ?? 10_000, 'history.maxCount', 0),
    },
  };
}

function systemTimeZone(): string {
  // An empty or unknown TZ variable gives 'Etc/Unknown' or no zone, and the system then uses UTC.
  const { timeZone } = new Intl.DateTimeFormat().resolvedOptions();
  return timeZone && timeZone !== 'Etc/Unknown' ? timeZone : 'UTC';
}
