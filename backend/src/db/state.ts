import type { Database } from './tables.js';

/** One small JSON value that survives a restart. */
export class StoredValue<Value> {
  constructor(
    private readonly db: Database,
    private readonly key: string,
  ) {}

  async read(): Promise<Value | undefined> {
    const row = await this.db
      .selectFrom('state')
      .select('value')
      .where('key', '=', this.key)
      .executeTakeFirst();
    return row && (JSON.parse(row.value) as Value);
  }

  async write(value: Value): Promise<void> {
    await this.db
      .replaceInto('state')
      .values({ key: this.key, value: JSON.stringify(value) })
      .execute();
  }
}
