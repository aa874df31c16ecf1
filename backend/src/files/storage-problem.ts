import { codeOf, Problem } from '../problem.js';
import { describeWriteFault } from './folder-access.js';

/** A disk is full, away or closed to us. Whatever was to be written is not to blame. */
export class StorageProblem extends Problem {
  constructor(message: string, options?: ErrorOptions & { code?: string }) {
    super('unavailable', message, options);
  }
}

/** Names what kept a write from this folder, unless it already has a name. */
export function writeFault(folder: string, cause: unknown): Problem {
  if (cause instanceof Problem) return cause;
  return new StorageProblem(describeWriteFault(folder, cause), { cause });
}

/** SQLite has codes of its own, and yt-dlp and ffmpeg give only the system's words. */
export function isOutOfSpace(fault: unknown): boolean {
  if (typeof fault === 'string') return /No space left on device|Disk quota exceeded/.test(fault);
  return /^(ENOSPC|EDQUOT|SQLITE_FULL|SQLITE_IOERR_SHMSIZE)$/.test(codeOf(fault) ?? '');
}

export function isStorageFault(error: unknown): boolean {
  return error instanceof StorageProblem || isOutOfSpace(error);
}

export function dataDiskFull(cause?: unknown): Problem {
  const message = 'The disk that holds the data folder is full. Make room there.';
  return new StorageProblem(message, { code: 'disk-full', cause });
}
