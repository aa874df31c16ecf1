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
export type { EventName, Listener, SchedulerEvents } from './events.js';
export { eventLoopExecutor } from './executors/event-loop.js';
export type { Executor, Handler, JobContext } from './executors/executor.js';
export { JOB_STATUSES } from './job.js';
export type { Job, JobQuery, JobStatus, Json, Progress } from './job.js';
export type { Logger } from './logger.js';
export { ManualClock } from './manual-clock.js';
export type { SchedulerOptions } from './options.js';
export type { Schedule, ScheduleOptions } from './schedule.js';
export { Scheduler } from './scheduler.js';
export { SqlStore, type SqlStoreOptions } from './stores/sql/sql-store.js';
export type * from './stores/store.js';
export type { Task, TaskOptions } from './task.js';
