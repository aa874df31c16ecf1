import { once } from 'node:events';
import { Worker } from 'node:worker_threads';

// Reading every page of a large database takes seconds, in which no request would be answered.

interface Reply {
  verdict: string;
  fault?: { message: string; code?: string };
}

/** Safe while the database is being written to. */
export async function copyDatabase(file: string, copyTo: string): Promise<void> {
  await onAnotherThread({ file, copyTo });
}

/** SQLite's own word: `ok`, or the first fault. */
export function checkIntegrity(file: string): Promise<string> {
  return onAnotherThread({ file });
}

async function onAnotherThread(workerData: { file: string; copyTo?: string }): Promise<string> {
  const thread = new Worker(new URL('aside-thread.js', import.meta.url), {
    workerData,
    execArgv: [],
  });
  const [[reply]] = await Promise.all([once(thread, 'message'), once(thread, 'exit')]);
  const { verdict, fault } = reply as Reply;
  if (fault) throw Object.assign(new Error(fault.message), { code: fault.code });
  return verdict;
}
