import { codeOf, ConflictError } from '../../errors.js';

/**
 * Takes `<path>.lock`, and gives a function that lets it go. Node cannot lock a file, so SQLite
 * does: the system drops such a lock when its process dies, and none is ever left stale.
 */
export async function lockFile(path: string): Promise<() => void> {
  const { default: Sqlite } = await import('better-sqlite3');
  const lock = new Sqlite(`${path}.lock`, { timeout: 0 });
  try {
    lock.exec('pragma journal_mode = memory; begin exclusive');
    return () => void lock.close();
  } catch (error) {
    lock.close();
    if (codeOf(error) !== 'SQLITE_BUSY') throw error;
    throw new ConflictError(
      `${path} is in use by another scheduler. Stop that one, or share an SQL store.`,
    );
  }
}
