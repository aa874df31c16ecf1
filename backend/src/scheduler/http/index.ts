export { followScheduler, type SchedulerEventJson } from './follow.js';
export { schedulerRoutes, type SchedulerRoutesOptions } from './routes.js';
export { jobSchema, jobToJson, taskSchema, taskToJson } from './schemas.js';
export type { JobJson, TaskJson } from './schemas.js';
