import { z } from 'zod';
import { JOB_STATUSES, type Job } from '../job.js';
import { describeSchedule } from '../index.js';
import type { Task } from '../task.js';

const instant = z.iso.datetime();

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
    status: z.enum(JOB_STATUSES),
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

export const jobPageSchema = z.object({ items: z.array(jobSchema), total: z.int() });

const scheduleSchema = z.union([
  z.object({ every: z.int(), delay: z.int().optional() }).describe('In milliseconds'),
  z.object({ cron: z.string(), timeZone: z.string() }),
  z.object({ at: instant }),
  z.object({ after: z.int() }).describe('Once, this many milliseconds after it was set'),
]);

export const taskSchema = z
  .object({
    id: z.string(),
    name: z.string(),
    handler: z.string(),
    args: z.unknown(),
    module: z.object({ module: z.string(), export: z.string() }).nullable(),
    declared: z
      .boolean()
      .describe('The program declares it at each start, so it cannot be removed'),
    schedule: scheduleSchema,
    description: z.string().describe('The schedule in words'),
    timeout: z.int().nullable().describe('In milliseconds'),
    retries: z.int(),
    executor: z.string(),
    queue: z.string(),
    catchUp: z.boolean(),
    paused: z.boolean(),
    nextRunAt: instant.nullable(),
    lastRunAt: instant.nullable(),
  })
  .meta({ id: 'Task' });

export const taskOverviewSchema = taskSchema
  .extend({
    activeJob: jobSchema.nullable().describe('The running job, or else the next queued one'),
    recentJobs: z.array(jobSchema).describe('The last five that ended, newest first'),
  })
  .meta({ id: 'TaskOverview' });

const outcomes = { completed: z.int(), failed: z.int() };
const successRate = z.number().nullable().describe('From 0 to 1');

export const statusSchema = z
  .object({
    running: z.boolean(),
    startedAt: instant.nullable(),
    uptime: z.number().describe('In milliseconds'),
    jobs: z.object({ queued: z.int(), running: z.int(), ...outcomes, cancelled: z.int() }),
    deadLetters: z.int(),
    successRate,
    tasks: z.record(
      z.string(),
      z.object({
        ...outcomes,
        cancelled: z.int(),
        successRate,
        averageDuration: z.number().nullable(),
      }),
    ),
  })
  .meta({ id: 'SchedulerStatus' });

export const runsSchema = z.array(z.object({ at: instant, ...outcomes }));

export const previewSchema = z
  .object({ schedule: scheduleSchema, description: z.string(), nextRuns: z.array(instant) })
  .meta({ id: 'SchedulePreview' });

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
    description: describeSchedule(task.schedule),
    nextRunAt: task.nextRunAt?.toISOString() ?? null,
    lastRunAt: task.lastRunAt?.toISOString() ?? null,
  };
}

export function pageToJson(page: { items: Job[]; total: number }): z.infer<typeof jobPageSchema> {
  return { items: page.items.map(jobToJson), total: page.total };
}
