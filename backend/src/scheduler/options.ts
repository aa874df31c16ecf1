import { checkInteger, checkOptions, checkTimeZone } from './checks.js';
import { systemClock, type Clock } from './clock.js';
import { toMilliseconds, type Duration } from './duration.js';
import type { Executor, ModuleHandler } from './executors/executor.js';
import { silentLogger, type Logger } from './logger.js';
import { MemoryStore } from './stores/memory/memory-store.js';
import type { Store } from './stores/store.js';

export interface SchedulerOptions {
  /** Memory unless given, which forgets everything when the process ends. */
  store?: Store;
  /** Adds to, or replaces, 'event-loop', 'inline', 'thread' and 'process'. */
  executors?: Record<string, Executor>;
  /** Asked before each run of a module handler, to load it from somewhere else. */
  resolveModule?: (handler: ModuleHandler) => ModuleHandler;
  /** Jobs that this process runs at once, over all queues. 10 unless given. */
  concurrency?: number;
  /** Tighter limits for named queues. */
  queues?: Record<string, { concurrency: number }>;
  /** For tasks that name none. The system's unless given. */
  timeZone?: string;
  logger?: Logger;
  clock?: Clock;
  /** Finished jobs to keep: 30 days and 10,000 unless given. */
  history?: { maxAge?: Duration; maxCount?: number };
  /** Failed jobs to keep whatever the history's limits: the latest 500 unless given. */
  deadLetters?: { maxCount?: number };
}

export interface Settings {
  store: Store;
  concurrency: number;
  queueLimits: Map<string, number>;
  timeZone: string;
  logger: Logger;
  clock: Clock;
  history: { maxAge: number; maxCount: number; deadLetters: number };
}

const OPTIONS = [
  'store',
  'executors',
  'resolveModule',
  'concurrency',
  'queues',
  'timeZone',
  'logger',
  'clock',
  'history',
  'deadLetters',
];

export function toSettings(options: SchedulerOptions): Settings {
  checkOptions(options, OPTIONS, 'a scheduler');
  const { concurrency = 10, queues = {}, timeZone, history = {}, deadLetters = {} } = options;
  checkOptions(history, ['maxAge', 'maxCount'], 'the history');
  checkOptions(deadLetters, ['maxCount'], 'the dead letters');
  for (const queue of Object.values(queues)) checkOptions(queue, ['concurrency'], 'a queue');
  return {
    store: options.store ?? new MemoryStore(),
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
      deadLetters: checkInteger(deadLetters.maxCount ?? 500, 'deadLetters.maxCount', 0),
    },
  };
}

function systemTimeZone(): string {
  // An empty or unknown TZ variable gives 'Etc/Unknown' or no zone, and the system then uses UTC.
  const { timeZone } = new Intl.DateTimeFormat().resolvedOptions();
  return timeZone && timeZone !== 'Etc/Unknown' ? timeZone : 'UTC';
}
