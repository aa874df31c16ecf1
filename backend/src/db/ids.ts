import { sql, type Expression, type RawBuilder, type SqlBool } from 'kysely';
import type { Database } from './tables.js';

/** Every id that a query gives, in its order. As one JSON text they cost a fifth of what rows do. */
export async function idsOf(db: Database, query: Expression<{ id: number }>): Promise<number[]> {
  const { rows } = await sql<{ ids: string }>`
    select json_group_array(id) as ids from ${query}`.execute(db);
  return JSON.parse(rows[0]?.ids ?? '[]') as number[];
}

/** Whether the row named `media` is one of these. As one parameter, they can be any number. */
export function mediaAmong(ids: readonly number[]): RawBuilder<SqlBool> {
  return sql`media.id in (select value from json_each(${JSON.stringify(ids)}))`;
}

/** A page of a list, or of what some titles have on it. */
export interface PageOfTitles {
  limit: number;
  offset: number;
  mediaIds?: readonly number[];
}

/** Whether a row's `mediaId` is one of these. Without ids, every row passes. */
export function ofTitles(ids: readonly number[] | undefined): RawBuilder<SqlBool> {
  return ids ? sql`mediaId in (select value from json_each(${JSON.stringify(ids)}))` : sql`true`;
}
