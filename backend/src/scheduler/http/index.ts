export { schedulerRoutes } from './routes.js';
export { jobSchema, jobToJson, taskSchema, taskToJson } from './schemas.js';
export type { JobJson, TaskJson } from './schemas.js';
