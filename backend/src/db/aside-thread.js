// The thread behind `aside.ts`. It is JavaScript so that it also runs from the sources.
import { parentPort, workerData } from 'node:worker_threads';
import Sqlite from 'better-sqlite3';

const EVERY_PAGE = 0x7fffffff;

/** @type {{ file: string, copyTo?: string }} */
const { file, copyTo } = workerData;
let sqlite;
try {
  sqlite = new Sqlite(file, { readonly: true });
  // In one step: between steps, any write by the server would make SQLite start again.
  if (copyTo) await sqlite.backup(copyTo, { progress: () => EVERY_PAGE });
  const verdict = copyTo ? 'ok' : sqlite.pragma('integrity_check(1)', { simple: true });
  parentPort?.postMessage({ verdict });
} catch (error) {
  // Thrown as it is, SQLite's error would lose its code on the way.
  const { message, code } = /** @type {NodeJS.ErrnoException} */ (error);
  parentPort?.postMessage({ fault: { message, code } });
} finally {
  sqlite?.close();
}
