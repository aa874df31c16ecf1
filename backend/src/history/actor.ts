import { AsyncLocalStorage } from 'node:async_hooks';
import { currentJobId } from '../logs/job-context.js';

export const ACTORS = ['user', 'api-key', 'webhook', 'task'] as const;

export interface Actor {
  actor: (typeof ACTORS)[number];
  actorName: string | null;
}

const storage = new AsyncLocalStorage<{ who: Actor; jobId: string | undefined }>();

export function actingAs<Result>(who: Actor, work: () => Result): Result {
  return storage.run({ who, jobId: currentJobId() }, work);
}

/** A job inherits the scope of whichever request woke the scheduler, so that scope does not count. */
export function currentActor(): Actor {
  const scope = storage.getStore();
  return scope && scope.jobId === currentJobId() ? scope.who : { actor: 'task', actorName: null };
}
