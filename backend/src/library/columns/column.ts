import { setImmediate } from 'node:timers/promises';
import type { RawBuilder } from 'kysely';
import pLimit from 'p-limit';
import type { Change, ChangeLog } from './change-log.js';

/** Requests get a turn after each of these. */
const READ_AT_ONCE = 1000;

/** What one SQL expression gives for each title. Only titles that changed are read again. */
export class Column<Value> {
  /** By id. Undefined where there is no such title, or the expression gives NULL. */
  readonly values: (Value | undefined)[] = [];
  private seen = 0;
  private readonly oneAtATime = pLimit(1);

  constructor(
    private readonly log: ChangeLog,
    private readonly expression: RawBuilder<Value | null>,
  ) {}

  catchUp(): Promise<void> {
    return this.oneAtATime(() => this.read());
  }

  protected apply(changes: Change<Value>[]): void {
    for (const { id, value } of changes) this.values[id] = value ?? undefined;
  }

  private async read(): Promise<void> {
    for (;;) {
      const changes = await this.log.after(this.seen, READ_AT_ONCE, this.expression);
      this.apply(changes);
      this.seen = changes.at(-1)?.serial ?? this.seen;
      if (changes.length < READ_AT_ONCE) return;
      await setImmediate();
    }
  }
}
