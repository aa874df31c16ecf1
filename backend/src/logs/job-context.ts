import { AsyncLocalStorage } from 'node:async_hooks';
import type { Executor } from '../scheduler/index.js';

const storage = new AsyncLocalStorage<{ jobId: string | undefined }>();

/** The job on whose behalf this code runs, if any. */
export function currentJobId(): string | undefined {
  return storage.getStore()?.jobId;
}

/** Makes an executor's jobs known to `currentJobId`, so that no feature has to pass a logger on. */
export function withJobContext(executor: Executor): Executor {
  return {
    async run(handler, args, context) {
      const scope: { jobId: string | undefined } = { jobId: context.jobId };
      try {
        return await storage.run(scope, () => executor.run(handler, args, context));
      } finally {
        // Timers and sockets that the job opened keep its scope after it has ended.
        scope.jobId = undefined;
      }
    },
  };
}
