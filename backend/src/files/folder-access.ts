import { access, constants, mkdtemp, opendir, rmdir } from 'node:fs/promises';
import { isAbsolute, join } from 'node:path';
import { codeOf } from '../problem.js';

export interface FolderFault {
  code: 'folder-not-visible' | 'folder-not-writable';
  message: string;
}

export type FolderCheck = (path: string) => Promise<FolderFault | undefined>;

/** Whether this process can list a folder and write in it. It never creates the folder. */
export const checkFolder: FolderCheck = (path) =>
  // Permission bits say little on shares, so really write. Media servers skip dot-folders.
  inspect(path, async () => rmdir(await mkdtemp(join(path, '.teasarr-'))));

/** For whatever runs on a schedule: it trusts the permissions, as a write wakes a sleeping disk. */
export const glanceAtFolder: FolderCheck = (path) =>
  inspect(path, () => access(path, constants.W_OK));

async function inspect(
  path: string,
  tryWriting: () => Promise<void>,
): Promise<FolderFault | undefined> {
  const invisible = (message: string): FolderFault => ({ code: 'folder-not-visible', message });
  if (!isAbsolute(path)) return invisible(`${path} is not a full path on Teasarr’s machine.`);

  try {
    await (await opendir(path)).close();
  } catch (error) {
    const code = codeOf(error);
    if (code === 'ENOENT') return invisible(`Teasarr cannot see ${path}. Is it mounted?`);
    if (code === 'ENOTDIR') return invisible(`${path} is a file, not a folder.`);
    return invisible(`${path} cannot be read by ${currentUser()} (${code}).`);
  }

  try {
    await tryWriting();
    return undefined;
  } catch (error) {
    return { code: 'folder-not-writable', message: describeWriteFault(path, error) };
  }
}

export function describeWriteFault(folder: string, error: unknown): string {
  const code = codeOf(error);
  if (code === 'ENOENT') return `${folder} is not there. Is it mounted?`;
  if (code === 'EROFS') return `${folder} is mounted read-only. Mount it writable.`;
  if (code === 'ENOSPC' || code === 'EDQUOT') return `There is no space left in ${folder}.`;
  if (code !== 'EACCES' && code !== 'EPERM') return `Cannot write in ${folder} (${code}).`;
  return (
    `${folder} is not writable by ${currentUser()}. ` +
    'Give that user access, or set PUID and PGID to the folder’s owner.'
  );
}

function currentUser(): string {
  return process.geteuid ? `uid ${process.geteuid()} (gid ${process.getegid?.()})` : 'this user';
}
