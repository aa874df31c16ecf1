export type { StopOptions } from './engine/engine.js';
export { systemClock, type Clock } from './clock.js';
export type { EnqueueItem, EnqueueOptions, HandlerOptions, JobType } from './definition.js';
export type { Duration } from './duration.js';
export {
  ConflictError,
  DoNotRetryError,
  InvalidOptionError,
  JobAbortedError,
  NotFoundError,
  SchedulerError,
  StoreBusyError,
  WaitUntilError,
  type SchedulerErrorCode,
} from './errors.js';
export { EVENT_NAMES, type EventName, type Listener, type SchedulerEvents } from './events.js';
export type { Executor, Handler, JobContext, ModuleHandler } from './executors/executor.js';
export * from './executors/index.js';
export * from './fluent.js';
export { JOB_STATUSES } from './job.js';
export type { Job, JobQuery, JobStatus, Json, Progress } from './job.js';
export type { Logger } from './logger.js';
export { ManualClock } from './manual-clock.js';
export type { SchedulerOptions } from './options.js';
export { describeSchedule, type SchedulePreview } from './preview.js';
export type { Schedule, ScheduleOptions } from './schedule.js';
export { Scheduler } from './scheduler.js';
export type { RunCount, Statistics, TaskStatistics } from './statistics.js';
export { JsonFileStore } from './stores/json/json-file-store.js';
export { MemoryStore } from './stores/memory/memory-store.js';
export { openStore } from './stores/open-store.js';
export { SqlStore, type SqlStoreOptions } from './stores/sql/sql-store.js';
export type * from './stores/store.js';
export type { Task, TaskChanges, TaskOptions } from './task.js';
