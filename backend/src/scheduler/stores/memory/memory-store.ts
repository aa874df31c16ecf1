import type { Store, StoreReader, StoreWriter } from '../store.js';
import { MemoryRecords } from './records.js';
import { Tables } from './tables.js';

/** Keeps tasks and jobs for as long as the process lives. Schedulers in one process may share it. */
export class MemoryStore implements Store {
  private readonly tables = new Tables();
  private line: Promise<unknown> = Promise.resolve();

  read<Result>(work: (records: StoreReader) => Promise<Result>): Promise<Result> {
    return this.write(work);
  }

  write<Result>(work: (records: StoreWriter) => Promise<Result>): Promise<Result> {
    return this.inTurn(async () => {
      const tables = await this.open();
      const records = new MemoryRecords(tables);
      try {
        const result = await work(records);
        if (records.changed) await this.commit?.(tables);
        return result;
      } catch (error) {
        records.rollBack();
        throw error;
      }
    });
  }

  protected async open(): Promise<Tables> {
    return this.tables;
  }

  /** Makes a change last. If it throws, the change is undone. */
  protected commit?(tables: Tables): Promise<void>;

  protected inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
    const result = this.line.then(work);
    this.line = result.catch(() => undefined);
    return result;
  }
}
