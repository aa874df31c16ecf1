import { once } from 'node:events';
import { Worker } from 'node:worker_threads';

// SQLite blocks its thread, so what takes long is done on another while requests are answered.

export type Chore = 'copy' | 'check' | 'checkpoint';

interface Reply {
  result?: unknown;
  fault?: { message: string; code?: string };
}

/** Safe while the database is being written to. */
export async function copyDatabase(file: string, copyTo: string): Promise<void> {
  await onAnotherThread(file, 'copy', copyTo);
}

/** SQLite's own word: `ok`, or the first fault. */
export async function checkIntegrity(file: string): Promise<string> {
  return String(await onAnotherThread(file, 'check'));
}

/**
 * For work that writes a lot. Its log is moved into the database meanwhile, which leaves little for
 * the checkpoints that SQLite makes within a commit, where each would wait for the disk.
 */
export async function withCheckpoints<Result>(
  file: string,
  work: () => Promise<Result>,
): Promise<Result> {
  const ended = new Int32Array(new SharedArrayBuffer(4));
  // Without the thread the work is only less smooth, and it meets any fault of the disk itself.
  const thread = onAnotherThread(file, 'checkpoint', ended).catch(() => undefined);
  try {
    return await work();
  } finally {
    Atomics.store(ended, 0, 1);
    Atomics.notify(ended, 0);
    await thread;
  }
}

async function onAnotherThread(file: string, chore: Chore, detail?: unknown): Promise<unknown> {
  const thread = new Worker(new URL('aside-thread.js', import.meta.url), {
    workerData: { file, chore, detail },
    execArgv: [],
  });
  const [[reply]] = await Promise.all([once(thread, 'message'), once(thread, 'exit')]);
  const { result, fault } = reply as Reply;
  if (fault) throw Object.assign(new Error(fault.message), { code: fault.code });
  return result;
}
