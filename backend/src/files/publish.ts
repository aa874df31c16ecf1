import { createReadStream, createWriteStream } from 'node:fs';
import { link, lstat, rename } from 'node:fs/promises';
import { pipeline } from 'node:stream/promises';
import { codeOf } from '../problem.js';

/** Copies the bytes alone, since many shares refuse modes and times, and flushes them to disk. */
export async function copyBytes(from: string, to: string, signal?: AbortSignal): Promise<void> {
  await pipeline(
    createReadStream(from, { highWaterMark: 1024 * 1024 }),
    createWriteStream(to, { flags: 'wx', flush: true }),
    { signal },
  );
}

/**
 * Gives a staged file its real name in one step. Returns false if the name is taken: nothing is
 * ever overwritten. The caller removes the staged name.
 */
export async function publish(staged: string, final: string): Promise<boolean> {
  try {
    await link(staged, final);
    return true;
  } catch (error) {
    if (codeOf(error) === 'EEXIST') return false;
  }
  // SMB, exFAT and some pooled file systems have no hard links, and a rename would overwrite.
  if (await isTaken(final)) return false;
  await rename(staged, final);
  return true;
}

async function isTaken(path: string): Promise<boolean> {
  try {
    await lstat(path);
    return true;
  } catch (error) {
    if (codeOf(error) === 'ENOENT') return false;
    throw error;
  }
}
