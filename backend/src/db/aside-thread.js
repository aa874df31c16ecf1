// The thread behind `aside.ts`. It is JavaScript so that it also runs from the sources.
import { parentPort, workerData } from 'node:worker_threads';
import Sqlite from 'better-sqlite3';

const EVERY_PAGE = 0x7fffffff;
const CHECKPOINT_EVERY_MS = 40;

/** @type {Record<import('./aside.js').Chore, (sqlite: Sqlite.Database, detail: never) => unknown>} */
const CHORES = {
  // In one step: between steps, any write by the server would make SQLite start again.
  copy: (sqlite, /** @type {string} */ to) => sqlite.backup(to, { progress: () => EVERY_PAGE }),
  check: (sqlite) => sqlite.pragma('integrity_check(1)', { simple: true }),
  checkpoint(sqlite, /** @type {Int32Array} */ ended) {
    // A passive one neither waits for the server's writes nor holds them up.
    while (Atomics.wait(ended, 0, 0, CHECKPOINT_EVERY_MS) === 'timed-out')
      sqlite.pragma('wal_checkpoint(passive)');
  },
};

/** @type {{ file: string, chore: import('./aside.js').Chore, detail: never }} */
const { file, chore, detail } = workerData;
let sqlite;
try {
  sqlite = new Sqlite(file, { readonly: chore !== 'checkpoint', fileMustExist: true });
  parentPort?.postMessage({ result: await CHORES[chore](sqlite, detail) });
} catch (error) {
  // Thrown as it is, SQLite's error would lose its code on the way.
  const { message, code } = /** @type {NodeJS.ErrnoException} */ (error);
  parentPort?.postMessage({ fault: { message, code } });
} finally {
  sqlite?.close();
}
