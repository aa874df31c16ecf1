import type { FastifyPluginAsync } from 'fastify';
import { serializerCompiler, validatorCompiler } from 'fastify-type-provider-zod';
import { SchedulerError, type SchedulerErrorCode } from '../errors.js';
import { eventRoutes, type EventRoutesOptions } from './event-routes.js';
import { jobRoutes } from './job-routes.js';
import { statusRoutes } from './status-routes.js';
import { taskRoutes } from './task-routes.js';

export type SchedulerRoutesOptions = EventRoutesOptions;

const STATUSES: Record<SchedulerErrorCode, number> = {
  invalid: 400,
  'not-found': 404,
  conflict: 409,
};

/**
 * A scheduler's HTTP API, for any Fastify app. What it sets stays inside the plug-in. It signs
 * nobody in: register it behind the app's own check.
 */
export const schedulerRoutes: FastifyPluginAsync<SchedulerRoutesOptions> = async (
  app,
  { scheduler, stillAllowed },
) => {
  app.setValidatorCompiler(validatorCompiler);
  app.setSerializerCompiler(serializerCompiler);
  // Thrown on, so that the app's own handler, or else Fastify's, gives the reply its shape.
  app.setErrorHandler((error) => {
    if (error instanceof SchedulerError) Object.assign(error, { statusCode: STATUSES[error.code] });
    throw error;
  });

  await app.register(statusRoutes, { scheduler });
  await app.register(taskRoutes, { scheduler });
  await app.register(jobRoutes, { scheduler });
  await app.register(eventRoutes, { scheduler, stillAllowed });
};
