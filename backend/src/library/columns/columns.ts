import type { RawBuilder } from 'kysely';
import type { Database } from '../../db/tables.js';
import { ChangeLog } from './change-log.js';
import { Column } from './column.js';
import { SortedColumn, type SortValue } from './sorted-column.js';

/** Room for every order and counter, and for the views in use. */
const MAX_COLUMNS = 36;

export type Values<Value> = readonly (Value | undefined)[];

/**
 * Answers "what is this for every title?" from memory. An expression is about the row named `media`.
 * It may read that title's sources, trailers and attempts, but no other title and not the clock.
 * A column goes by its SQL and parameters, so a changed filter or setting is simply another column.
 */
export class Columns {
  private readonly log: ChangeLog;
  /** The one that was used last stands last. */
  private readonly held = new Map<string, Column<unknown>>();

  constructor(private readonly db: Database) {
    this.log = new ChangeLog(db);
  }

  async of<Value>(expression: RawBuilder<Value | null>): Promise<Values<Value>> {
    return (await this.current(Column<Value>, expression)).values;
  }

  sorted(expression: RawBuilder<SortValue>): Promise<SortedColumn> {
    return this.current(SortedColumn, expression);
  }

  /** Of a test, this is how many titles pass it. */
  async sum(expression: RawBuilder<number>): Promise<number> {
    const values = await this.of(expression);
    let sum = 0;
    for (let id = 0; id < values.length; id++) sum += values[id] ?? 0;
    return sum;
  }

  private async current<Value, Kind extends Column<Value>>(
    kind: new (log: ChangeLog, expression: RawBuilder<Value | null>) => Kind,
    expression: RawBuilder<Value | null>,
  ): Promise<Kind> {
    const { sql, parameters } = expression.compile(this.db);
    const key = JSON.stringify([kind.name, sql, parameters]);
    const column = (this.held.get(key) as Kind | undefined) ?? new kind(this.log, expression);
    this.held.delete(key);
    this.held.set(key, column);
    const [oldest = ''] = this.held.keys();
    if (this.held.size > MAX_COLUMNS) this.held.delete(oldest);
    await column.catchUp();
    return column;
  }
}
