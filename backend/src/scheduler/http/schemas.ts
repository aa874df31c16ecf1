import { z } from 'zod';
import { JOB_STATUSES, type Job } from '../job.js';
import type { Task } from '../task.js';

const instant = z.iso.datetime();
const status = z.enum(JOB_STATUSES);

export const jobSchema = z
  .object({
    id: z.string(),
    handler: z.string(),
    taskId: z.string().nullable(),
    key: z.string().nullable(),
    label: z.string().nullable(),
    queue: z.string(),
    args: z.unknown(),
    priority: z.int(),
    status,
    attempt: z.int(),
    progress: z
      .looseObject({
        percent: z.number().optional(),
        stage: z.string().optional(),
        message: z.string().optional(),
      })
      .nullable(),
    result: z.unknown(),
    error: z.string().nullable(),
    createdAt: instant,
    runAt: instant,
    startedAt: instant.nullable(),
    finishedAt: instant.nullable(),
  })
  .meta({ id: 'Job' });

export const taskSchema = z
  .object({
    id: z.string(),
    name: z.string(),
    handler: z.string(),
    args: z.unknown(),
    schedule: z.union([
      z.object({ every: z.int(), delay: z.int().optional() }).describe('In milliseconds'),
      z.object({ cron: z.string(), timeZone: z.string() }),
      z.object({ at: instant }),
    ]),
    paused: z.boolean(),
    nextRunAt: instant.nullable(),
    lastRunAt: instant.nullable(),
  })
  .meta({ id: 'Task' });

export const jobQuerySchema = z.object({
  status: z
    .union([z.string(), z.array(z.string())])
    .transform(
      (given) =>
        [given]
          .flat()
          .join()
          .toLowerCase()
          .match(/[^\s,]+/g) ?? [...JOB_STATUSES],
    )
    .pipe(z.array(status))
    .optional()
    .describe(`Any of ${JOB_STATUSES.join(', ')}, with commas between`),
  queue: z.string().optional(),
  handler: z.string().optional(),
  taskId: z.string().optional(),
  limit: z.coerce.number().int().min(0).max(1000).default(100),
  offset: z.coerce.number().int().min(0).default(0),
});

export type JobJson = z.infer<typeof jobSchema>;
export type TaskJson = z.infer<typeof taskSchema>;

export function jobToJson(job: Job): JobJson {
  const { progress } = job;
  // A handler that divides by an unknown size reports NaN, which must not break the whole list.
  const percent = Number.isFinite(progress?.percent) ? progress?.percent : undefined;
  return {
    ...job,
    progress: progress && { ...progress, percent },
    createdAt: job.createdAt.toISOString(),
    runAt: job.runAt.toISOString(),
    startedAt: job.startedAt?.toISOString() ?? null,
    finishedAt: job.finishedAt?.toISOString() ?? null,
  };
}

export function taskToJson(task: Task): TaskJson {
  return {
    ...task,
    nextRunAt: task.nextRunAt?.toISOString() ?? null,
    lastRunAt: task.lastRunAt?.toISOString() ?? null,
  };
}
