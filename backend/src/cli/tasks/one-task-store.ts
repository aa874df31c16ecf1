import type { Store, StoreWriter } from '../../scheduler/index.js';

/**
 * A view in which a started scheduler finds no work but one task's queued jobs. Nothing comes due
 * in it, and the history is left to the limits of the store's owner.
 */
export function oneTaskStore(store: Store, taskId: string): Store {
  const narrow = (records: StoreWriter): StoreWriter => {
    const narrowed: Partial<StoreWriter> = {
      tasks: async () => [],
      readyJobs: async () => [],
      activeTaskJobs: (id = taskId) => records.activeTaskJobs(id),
      deleteHistory: async () => 0,
      releaseDeadLetters: async () => 0,
    };
    return new Proxy(records, {
      get: (_, name) => Reflect.get(narrowed, name) ?? Reflect.get(records, name)?.bind(records),
    });
  };
  return {
    read: (work) => store.read(work),
    write: (work) => store.write((records) => work(narrow(records))),
  };
}
