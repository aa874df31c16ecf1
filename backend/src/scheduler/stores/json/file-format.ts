import { z } from 'zod';
import { JOB_STATUSES } from '../../job.js';
import { toSchedule } from '../../schedule.js';
import { Tables } from '../memory/tables.js';
import type { JobRecord, TaskRecord } from '../store.js';

const text = z.string().nullable();
const number = z.number().nullable();
const json = z
  .string()
  .refine((value) => succeeds(() => JSON.parse(value)), 'not JSON')
  .nullable();

const schedule = z
  .union([
    z.object({ every: z.number(), delay: z.number().optional() }),
    z.object({ cron: z.string(), timeZone: z.string() }),
    z.object({ at: z.string() }),
    z.object({ after: z.number() }),
  ])
  .refine((value) => succeeds(() => toSchedule(value, 'UTC')), 'not a schedule');

const settings = z.object({
  name: z.string(),
  handler: z.string(),
  module: z.object({ module: z.string(), export: z.string() }).nullable(),
  args: json,
  schedule,
  timeZone: z.string(),
  executor: text,
  queue: text,
  priority: z.number(),
  timeout: number,
  retries: number,
  backoff: number,
  maxOverlap: z.number(),
  whenBusy: z.enum(['skip', 'queue']),
  catchUp: z.boolean(),
});

const task: z.ZodType<TaskRecord> = settings.extend({
  id: z.string(),
  declaration: settings,
  paused: z.boolean(),
  nextRunAt: number,
  lastRunAt: number,
});

const job: z.ZodType<JobRecord> = z.object({
  id: z.string().regex(/^[1-9]\d*$/),
  handler: z.string(),
  queue: z.string(),
  taskId: text,
  key: text,
  activeKey: text,
  label: text,
  args: json,
  settings: json,
  priority: z.number(),
  status: z.enum(JOB_STATUSES),
  attempt: z.number(),
  crashes: z.number(),
  result: json,
  error: text,
  createdAt: z.number(),
  runAt: z.number(),
  waitUntil: number,
  startedAt: number,
  finishedAt: number,
  deadAt: number,
  cancelRequestedAt: number,
  token: text,
  owner: text,
  leaseUntil: number,
});

const file = z.object({
  version: z.literal(1),
  lastJobId: z.int(),
  tasks: z.array(task),
  jobs: z.array(job),
});

export function encode({ lastJobId, tasks, jobs }: Tables): string {
  return `${JSON.stringify({ version: 1, lastJobId, tasks: [...tasks.values()], jobs: [...jobs.values()] })}\n`;
}

/** An empty file is an empty store. Throws, naming the first fault, if the file is damaged. */
export function decode(bytes: Buffer): Tables {
  const tables = new Tables();
  const encoding = { fffe: 'utf-16le', feff: 'utf-16be' }[bytes.toString('hex', 0, 2)] ?? 'utf-8';
  const content = new TextDecoder(encoding, { fatal: true }).decode(bytes);
  if (content.trim() === '') return tables;
  const { data, error } = file.safeParse(JSON.parse(content));
  if (!data) throw new Error(`${error.issues[0]?.path.join('.')}: ${error.issues[0]?.message}`);
  for (const record of data.tasks) tables.setTask(record.id, record);
  for (const record of data.jobs) tables.setJob(record.id, record);
  tables.lastJobId = data.jobs.reduce((last, { id }) => Math.max(last, Number(id)), data.lastJobId);
  return tables;
}

function succeeds(attempt: () => unknown): boolean {
  try {
    attempt();
    return true;
  } catch {
    return false;
  }
}
