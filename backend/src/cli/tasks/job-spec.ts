import { basename } from 'node:path';
import { messageOf, Problem } from '../../problem.js';
import { loadFunction, positional } from '../../scheduler/executors/exports.js';
import { Scheduler, type ScheduleOptions, type TaskOptions } from '../../scheduler/index.js';
import { printable } from '../printable.js';
import type { ExecutorChoice } from './executor-flags.js';
import { readFields, type Fields } from './job-fields.js';
import { toReference } from './reference.js';

export interface Origin {
  /** What the handler's path is relative to. */
  folder: string;
  executors: ExecutorChoice;
  timeZone: string | undefined;
  /** How a message names a field. */
  label(field: string): string;
}

const SCHEDULES = ['cron', 'interval', 'at'] as const;

/** Turns a job from flags, a file or a module into a task's options, checking every field. */
export async function toTaskOptions(job: unknown, origin: Origin): Promise<TaskOptions> {
  const fields = readFields(job, origin.label);
  const check = async <Value>(field: string, read: () => Value): Promise<Awaited<Value>> => {
    try {
      return await read();
    } catch (cause) {
      // The scheduler's own name for an interval would mean nothing here.
      const why = messageOf(cause).replace(/^"every"/, 'It');
      const message = printable(`${origin.label(field)}: ${why}`);
      throw new Problem('invalid', message, { cause });
    }
  };

  const [kind, ...more] = SCHEDULES.filter((field) => fields[field] !== undefined);
  if (!kind || more.length > 0) {
    const [cron, interval, at] = SCHEDULES.map(origin.label);
    throw new Problem('invalid', `Give exactly one of ${cron}, ${interval} and ${at}.`);
  }
  const handler = await check('handler', async () => {
    const reference = toReference(fields.handler, origin.folder);
    await loadFunction(reference);
    return reference;
  });
  const { id, timeout, retries, backoff, queue, priority, maxOverlap, catchUp } = fields;
  const options = {
    name:
      fields.name ??
      id ??
      (handler.export === 'default' ? basename(handler.module) : handler.export),
    handler,
    args: toArguments(fields),
    executor: await check('executor', () => origin.executors.nameFor(fields.executor)),
    timeZone: fields.timezone ?? origin.timeZone,
    schedule: toScheduleOptions(kind, fields[kind] ?? ''),
    ...{ id, timeout, retries, backoff, queue, priority, maxOverlap, catchUp },
  };

  // A rehearsal in memory, so that one bad job leaves the real store untouched.
  const { timeZone, schedule } = options;
  const rehearsal = await check('timezone', () => new Scheduler({ timeZone }));
  await check(kind, () => rehearsal.previewSchedule(schedule));
  await rehearsal.schedule(options);
  return options;
}

/** With no `args`, the export is an ordinary handler, and `kwargs` is its argument. */
function toArguments({ args, kwargs }: Fields): unknown {
  if (!args?.length) return kwargs;
  return kwargs ? positional(...args, kwargs) : positional(...args);
}

function toScheduleOptions(kind: (typeof SCHEDULES)[number], text: string): ScheduleOptions {
  if (kind === 'cron') return { cron: text };
  return kind === 'interval' ? { every: text } : { at: text };
}
