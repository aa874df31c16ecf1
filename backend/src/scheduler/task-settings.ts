import { basename } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import {
  checkChoice,
  checkInteger,
  checkJson,
  checkName,
  checkOptions,
  checkTimeZone,
} from './checks.js';
import { checkModule } from './definition.js';
import { toMilliseconds } from './duration.js';
import { toSchedule } from './schedule.js';
import type { TaskSettings } from './stores/store.js';
import type { TaskChanges, TaskOptions } from './task.js';

type Plain = Exclude<keyof TaskChanges, 'schedule'>;

const CHECKS: { [Name in Plain]: (value: Required<TaskChanges>[Name]) => TaskSettings[Name] } = {
  name: (name) => checkName(name, 'name'),
  args: (args) => checkJson(args, 'arguments'),
  timeZone: checkTimeZone,
  executor: (executor) => checkName(executor, 'executor'),
  queue: (queue) => checkName(queue, 'queue'),
  priority: (priority) => checkInteger(priority, 'priority'),
  timeout: (timeout) => (timeout === null ? 0 : toMilliseconds(timeout, 'timeout', 1)),
  retries: (retries) => checkInteger(retries, 'retries', 0),
  backoff: (backoff) => toMilliseconds(backoff, 'backoff'),
  maxOverlap: (maxOverlap) => checkInteger(maxOverlap, 'maxOverlap', 1),
  whenBusy: (whenBusy) => checkChoice(whenBusy, 'whenBusy', ['skip', 'queue']),
  catchUp: (catchUp) => checkChoice(catchUp, 'catchUp', [true, false]),
};
const EDITABLE = ['schedule', ...Object.keys(CHECKS)];

const DEFAULTS = {
  args: null,
  executor: null,
  queue: null,
  priority: 0,
  timeout: null,
  retries: null,
  backoff: null,
  maxOverlap: 1,
  whenBusy: 'skip',
  catchUp: true,
} as const;

export function toTaskSettings(
  id: string,
  options: TaskOptions,
  defaultZone: string,
): TaskSettings {
  checkOptions(options, ['id', 'handler', 'onProgress', ...EDITABLE], 'a task');
  const { handler, module, name } = identify(id, options.handler);
  const given = checkEach(options);
  const timing = toTiming(options.schedule, given.timeZone ?? defaultZone);
  return { ...DEFAULTS, handler, module, name: options.id ?? name, ...given, ...timing };
}

/** The settings that an edit changes. */
export function toEdit(task: TaskSettings, changes: TaskChanges): Partial<TaskSettings> {
  checkOptions(changes, EDITABLE, 'an edit');
  const given = checkEach(changes);
  const rezoned =
    given.timeZone && 'cron' in task.schedule ? { cron: task.schedule.cron } : undefined;
  const schedule = changes.schedule === undefined ? rezoned : changes.schedule;
  if (schedule === undefined) return given;
  return { ...given, ...toTiming(schedule, given.timeZone ?? task.timeZone) };
}

/** The settings that a program has changed since it last declared the task. */
export function changedSince(before: TaskSettings, now: TaskSettings): Partial<TaskSettings> {
  const names = Object.keys(now) as (keyof TaskSettings)[];
  const changed = names.filter((name) => !isDeepStrictEqual(before[name], now[name]));
  return Object.fromEntries(changed.map((name) => [name, now[name]]));
}

function checkEach(changes: TaskChanges): Partial<TaskSettings> {
  return Object.fromEntries(
    Object.entries(CHECKS).flatMap(([name, check]) => {
      const value = changes[name as Plain];
      return value === undefined ? [] : [[name, check(value as never)]];
    }),
  );
}

function toTiming(
  options: TaskOptions['schedule'],
  timeZone: string,
): Pick<TaskSettings, 'schedule' | 'timeZone'> {
  const schedule = toSchedule(options, timeZone);
  return { schedule, timeZone: 'cron' in schedule ? schedule.timeZone : timeZone };
}

function identify(
  id: string,
  given: TaskOptions['handler'],
): Pick<TaskSettings, 'handler' | 'module' | 'name'> {
  if (typeof given === 'string')
    return { handler: checkName(given, 'handler'), module: null, name: given };
  if (typeof given === 'function') {
    // A function written in place is named after its property, which says nothing.
    return { handler: id, module: null, name: given.name === 'handler' ? id : given.name || id };
  }
  const module = checkModule(given);
  const handler = `${basename(module.module)}:${module.export}`.slice(-255);
  return { handler, module, name: handler };
}
