import { mkdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { readIfPresent } from '../script.js';

// Process ids are used again after a reboot, so a live id alone does not prove that a lock is held.
const LONGEST_BUILD_MS = 20 * 60_000;

/**
 * Does the work while no other process holds this lock file.
 * @param {string} path
 * @param {() => Promise<void>} work
 */
export async function withLock(path, work) {
  mkdirSync(dirname(path), { recursive: true });
  for (let tries = 0; !take(path); tries++) {
    if (isAbandoned(path)) rmSync(path, { force: true });
    else if (tries === 0) console.log(`Waiting for another build, which holds ${path}`);
    await sleep(250);
  }
  try {
    await work();
  } finally {
    rmSync(path, { force: true });
  }
}

/** @param {string} path */
function take(path) {
  try {
    writeFileSync(path, String(process.pid), { flag: 'wx' });
    return true;
  } catch (error) {
    if (/** @type {NodeJS.ErrnoException} */ (error).code === 'EEXIST') return false;
    throw error;
  }
}

/** @param {string} path */
function isAbandoned(path) {
  const since = statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? Date.now();
  const holder = Number(readIfPresent(path)?.toString());
  return Date.now() - since > LONGEST_BUILD_MS || (holder > 0 && !isRunning(holder));
}

/** @param {number} pid */
function isRunning(pid) {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return /** @type {NodeJS.ErrnoException} */ (error).code === 'EPERM';
  }
}
