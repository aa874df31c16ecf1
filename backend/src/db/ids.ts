import { sql, type Expression } from 'kysely';
import type { Database } from './tables.js';

/** Every id that a query gives, in its order. As one JSON text they cost a fifth of what rows do. */
export async function idsOf(db: Database, query: Expression<{ id: number }>): Promise<number[]> {
  const { rows } = await sql<{ ids: string }>`
    select json_group_array(id) as ids from ${query}`.execute(db);
  return JSON.parse(rows[0]?.ids ?? '[]') as number[];
}
