import { existsSync, mkdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

// Checking every page takes seconds in a large library. A seal says that the file is just as
// Teasarr closed it, so that the next start can do without. The daily backup still checks it all.

/** Below this the check is over in a moment, and is always made. */
const SEALED_FROM_BYTES = 8 * 1024 * 1024;

export function seal(database: string): void {
  try {
    const state = stateOf(database);
    if (!state) return;
    mkdirSync(dirname(sealOf(database)), { recursive: true });
    writeFileSync(sealOf(database), state);
  } catch {
    // The next start is only slower.
  }
}

export function isSealed(database: string): boolean {
  try {
    return readFileSync(sealOf(database), 'utf8') === stateOf(database);
  } catch {
    return false;
  }
}

function stateOf(database: string): string | undefined {
  const { ino, size, mtimeMs, ctimeMs } = statSync(database);
  // SQLite removes its log when the last connection closes, so one that is left tells of a crash.
  if (size < SEALED_FROM_BYTES || existsSync(`${database}-wal`)) return undefined;
  return `${ino} ${size} ${mtimeMs} ${ctimeMs}`;
}

function sealOf(database: string): string {
  return join(dirname(database), 'cache', 'database-seal');
}
