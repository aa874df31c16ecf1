import { Problem } from '../../problem.js';
import { loadExport } from '../../scheduler/executors/exports.js';
import type { Scheduler } from '../../scheduler/index.js';
import { toReference } from './reference.js';

/** The export is a scheduler, a function that gives one, or a class or object that has a getter. */
export async function bootstrap(reference: string): Promise<Scheduler> {
  let value = await loadExport(toReference(reference));
  if (typeof value === 'function') {
    const isClass = /^class\b/.test(String(value)) || getterOf(value.prototype);
    value = isClass ? Reflect.construct(value, []) : await value();
  }
  value = (await getterOf(value)?.call(value)) ?? value;
  // Not `instanceof`: the program may have its own copy of the package.
  if (typeof Object(value).listTasks === 'function') return value as Scheduler;
  throw new Problem(
    'invalid',
    `--bootstrap ${reference} gives no scheduler. Export a Scheduler, a function that returns ` +
      'one, or a class or object with getScheduler().',
  );
}

function getterOf(value: unknown): (() => unknown) | undefined {
  return Object(value).getScheduler ?? Object(value).get_scheduler;
}
