import type { Events } from '../events.js';
import type { JobType, Scheduler } from '../scheduler/index.js';
import type { Scanner } from './scan.js';
import type { Sync } from './sync.js';

export type SyncJob = JobType<{ connectionId: number }>;

interface Parts {
  scheduler: Scheduler;
  events: Events;
  sync: Sync;
  scanner: Scanner;
}

/** Defines the library's jobs and syncs each connection that is saved. */
export function defineLibraryJobs({ scheduler, events, sync, scanner }: Parts): SyncJob {
  scheduler.define('sync', (_, { signal }) => sync.all(signal), { timeout: '1h' });
  scheduler.define(
    'scan',
    async (_, { signal, progress }) => {
      await events.emit('library:scanning');
      return scanner.all(signal, (percent) => progress({ percent }));
    },
    { timeout: '6h' },
  );
  const syncJob = scheduler.define<{ connectionId: number }>(
    'sync-connection',
    ({ connectionId }, { signal }) => sync.one(connectionId, signal),
    { timeout: '1h' },
  );

  events.on('connection:saved', async ({ id }) => {
    await syncJob.enqueue({ connectionId: id });
  });
  return syncJob;
}
