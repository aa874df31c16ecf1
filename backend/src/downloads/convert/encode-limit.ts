import pLimit from 'p-limit';
import type { Step } from '../progress.js';

export type EncodeLimit = <Result>(step: Step, work: () => Promise<Result>) => Promise<Result>;

/** Lets so many encodes run at once. A download that is cancelled leaves the line at once. */
export function encodeLimit(concurrency: number): EncodeLimit {
  const limit = pLimit(concurrency);
  return ({ signal, report }, work) =>
    new Promise((resolve, reject) => {
      signal.throwIfAborted();
      if (limit.activeCount >= concurrency)
        report({ stage: 'converting', message: 'Waiting for another encode to finish' });
      const leave = (): void => reject(signal.reason as Error);
      signal.addEventListener('abort', leave, { once: true });
      limit(() => {
        signal.removeEventListener('abort', leave);
        signal.throwIfAborted();
        return work();
      }).then(resolve, reject);
    });
}
