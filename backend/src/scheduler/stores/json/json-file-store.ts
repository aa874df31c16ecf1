import { mkdir, readFile, realpath } from 'node:fs/promises';
import { dirname, resolve } from 'node:path';
import { checkOptions } from '../../checks.js';
import { codeOf, InvalidOptionError, messageOf, SchedulerError } from '../../errors.js';
import { MemoryStore } from '../memory/memory-store.js';
import type { Tables } from '../memory/tables.js';
import { lockFile } from './file-lock.js';

/**
 * Keeps tasks and jobs in one JSON file, which each change replaces whole and atomically, so it
 * suits schedules rather than long queues. One process may use the file at a time. A damaged file
 * is refused and left as it is.
 */
export class JsonFileStore extends MemoryStore {
  private readonly path: string;
  private opened: { tables: Tables; unlock(): void } | undefined;

  constructor(options: { path: string }) {
    super();
    checkOptions(options, ['path'], 'a JSON store');
    if (typeof options.path !== 'string' || options.path.trim() === '') {
      throw new InvalidOptionError('A JSON store needs the "path" of its file.');
    }
    this.path = resolve(options.path);
  }

  /** Lets another process have the file. Using the store again reads it afresh. */
  close(): Promise<void> {
    return this.inTurn(async () => {
      this.opened?.unlock();
      this.opened = undefined;
    });
  }

  protected override async open(): Promise<Tables> {
    if (this.opened) return this.opened.tables;
    let unlock: (() => void) | undefined;
    try {
      await mkdir(dirname(this.path), { recursive: true });
      // A link to the file must lead to the same lock.
      unlock = await lockFile(await realpath(this.path).catch(() => this.path));
      const bytes = await readFile(this.path).catch((error: unknown) => {
        if (codeOf(error) === 'ENOENT') return Buffer.alloc(0);
        throw error;
      });
      const { decode } = await import('./file-format.js');
      this.opened = { tables: decode(bytes), unlock };
      return this.opened.tables;
    } catch (cause) {
      unlock?.();
      if (cause instanceof SchedulerError) throw cause;
      throw new InvalidOptionError(
        `${this.path} cannot be read as a scheduler's file, and was left untouched ` +
          `(${messageOf(cause)}). Mend it, restore a backup, or move it away.`,
        { cause },
      );
    }
  }

  protected override async commit(tables: Tables): Promise<void> {
    const { encode } = await import('./file-format.js');
    const { default: writeAtomically } = await import('write-file-atomic');
    await writeAtomically(this.path, encode(tables));
  }
}
