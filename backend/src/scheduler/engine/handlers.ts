import { toDefinition, type Definition } from '../definition.js';
import { toDate } from '../job-record.js';
import type { JobRecord, RunSettings, TaskRecord, TaskSettings } from '../stores/store.js';
import type { Task, TaskOptions } from '../task.js';
import type { JobRequest } from './transitions.js';

type Runnable = RunSettings & { handler: string };

/** Stands in, for its defaults, where a handler is known only to another process. */
const ELSEWHERE = toDefinition('elsewhere', () => undefined, {});

/** The code that this process can run, and how a task's settings combine with its handler's. */
export class Handlers {
  readonly defined = new Map<string, Definition>();
  /** Functions given straight to `schedule`, by task id. They have no jobs but their task's. */
  readonly ofTasks = new Map<string, Definition>();
  /** The tasks that this process has declared. */
  readonly declared = new Map<string, TaskSettings & Pick<TaskOptions, 'onProgress'>>();

  /** Undefined if the handler is unknown here. */
  definitionOf(task: Runnable): Definition | undefined {
    const base = task.module
      ? toDefinition(task.handler, task.module, {})
      : (this.defined.get(task.handler) ?? this.ofTasks.get(task.handler));
    return base && override(base, task);
  }

  definitionOfJob({ handler, settings }: JobRecord): Definition | undefined {
    if (settings === null) return this.defined.get(handler);
    return this.definitionOf({ ...(JSON.parse(settings) as RunSettings), handler });
  }

  requestFor(task: TaskRecord): JobRequest {
    const { module, executor, queue, timeout, retries, backoff, maxOverlap } = task;
    const settings: RunSettings = {
      module,
      executor,
      queue,
      timeout,
      retries,
      backoff,
      maxOverlap,
    };
    return {
      handler: task.handler,
      queue: this.effective(task).queue,
      taskId: task.id,
      key: null,
      label: task.name,
      args: task.args,
      settings: JSON.stringify(settings),
      priority: task.priority,
      delay: 0,
    };
  }

  toTask(record: TaskRecord): Task {
    const { executor, queue, timeout, retries, backoff } = this.effective(record);
    return {
      id: record.id,
      name: record.name,
      handler: record.handler,
      module: record.module && { ...record.module },
      args: JSON.parse(record.args ?? 'null'),
      schedule: { ...record.schedule },
      timeZone: record.timeZone,
      executor: typeof executor === 'string' ? executor : 'custom',
      queue,
      priority: record.priority,
      timeout,
      retries,
      backoff,
      maxOverlap: record.maxOverlap,
      whenBusy: record.whenBusy,
      catchUp: record.catchUp,
      declared: this.declared.has(record.id),
      paused: record.paused,
      nextRunAt: record.paused ? null : toDate(record.nextRunAt),
      lastRunAt: toDate(record.lastRunAt),
    };
  }

  private effective(task: Runnable): Definition {
    return this.definitionOf(task) ?? override(ELSEWHERE, task);
  }
}

export function override(base: Definition, task: RunSettings): Definition {
  return {
    ...base,
    executor: task.executor ?? base.executor,
    queue: task.queue ?? base.queue,
    timeout: (task.timeout ?? base.timeout) || null,
    retries: task.retries ?? base.retries,
    backoff: task.backoff ?? base.backoff,
  };
}
