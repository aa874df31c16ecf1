import { randomUUID } from 'node:crypto';
import { checkName } from '../checks.js';
import { toDefinition } from '../definition.js';
import type { Engine } from '../engine/engine.js';
import { override } from '../engine/handlers.js';
import type { Change } from '../engine/ledger.js';
import { declareTask, removeTask, requireTask, reviseTask } from '../engine/tasks.js';
import { ConflictError } from '../errors.js';
import type { StoreReader, TaskRecord } from '../stores/store.js';
import { toEdit, toTaskSettings } from '../task-settings.js';
import type { Task, TaskChanges, TaskOptions } from '../task.js';

/** Carries out what callers ask of tasks. */
export class TaskRequests {
  constructor(private readonly engine: Engine) {}

  async declare(options: TaskOptions): Promise<Task> {
    const { executors, handlers, timeZone } = this.engine.parts;
    const id = checkName(options?.id ?? randomUUID(), 'id');
    const settings = toTaskSettings(id, options, timeZone);
    if (typeof options.handler === 'function') {
      if (handlers.defined.has(id)) {
        throw new ConflictError(`A handler named "${id}" is already defined. Use another task id.`);
      }
      const definition = toDefinition(id, options.handler, {});
      executors.require(override(definition, settings));
      handlers.ofTasks.set(id, definition);
    } else if (this.engine.startedAt !== null || handlers.definitionOf(settings)) {
      // Until the start, a named handler may still be to come.
      this.engine.requireRunnable(id, settings);
    }
    handlers.declared.set(id, { ...settings, onProgress: options.onProgress });
    return this.write((change) => declareTask(change, id, settings));
  }

  edit(id: string, changes: TaskChanges): Promise<Task> {
    return this.write(async (change) => {
      const stored = await requireTask(change.records, id);
      const edit = toEdit(stored, changes);
      const definition = change.handlers.definitionOf({ ...stored, ...edit });
      if (definition && edit.executor) this.engine.parts.executors.require(definition);
      return reviseTask(change, stored, edit);
    });
  }

  /** Makes a change after which a task may be due. */
  async write(work: (change: Change) => Promise<TaskRecord>): Promise<Task> {
    const task = await this.engine.parts.ledger.write(work);
    this.engine.dispatcher.wake(task.nextRunAt);
    return this.engine.parts.handlers.toTask(task);
  }

  async list(): Promise<Task[]> {
    const { handlers, ledger } = this.engine.parts;
    return (await ledger.read((records) => records.tasks())).map((task) => handlers.toTask(task));
  }

  /** Removes, in one transaction, the tasks that `pick` finds, and says how many. */
  async remove(pick: (records: StoreReader) => Promise<TaskRecord[]>): Promise<number> {
    const { handlers, ledger } = this.engine.parts;
    const removed = await ledger.write(async (change) => {
      const results: { id: string; running: boolean }[] = [];
      for (const task of await pick(change.records)) {
        results.push({ id: task.id, running: await removeTask(change, task) });
      }
      return results;
    });
    for (const { id, running } of removed) {
      handlers.declared.delete(id);
      // A running job needs its function again if it is retried.
      if (!running) handlers.ofTasks.delete(id);
    }
    return removed.length;
  }
}
