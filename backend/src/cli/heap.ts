import { setFlagsFromString } from 'node:v8';

/**
 * V8 sizes its heap for speed on a machine of its own, and lets garbage grow to several times what
 * is live. Set here rather than on the command line, so that every way of starting gets them.
 */
export function keepHeapSmall(): void {
  const holdNewSpace = (): void => setFlagsFromString('--semi-space-growth-factor=1');
  holdNewSpace();
  // V8 puts this one back to 2 whenever a thread starts.
  process.on('worker', (thread) => thread.once('online', holdNewSpace));
  setFlagsFromString('--heap-growing-percent=30');
  // Collecting so little takes less time than waking other threads to help.
  setFlagsFromString('--no-parallel-scavenge');
}
