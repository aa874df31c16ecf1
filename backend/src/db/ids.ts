import { sql, type Expression, type RawBuilder, type SqlBool } from 'kysely';
import type { Database } from './tables.js';

/** Every id that a query gives, in its order. As one JSON text they cost a fifth of what rows do. */
export async function idsOf(db: Database, query: Expression<{ id: number }>): Promise<number[]> {
  const { rows } = await sql<{ ids: string }>`
    select json_group_array(id) as ids from ${query}`.execute(db);
  return JSON.parse(rows[0]?.ids ?? '[]') as number[];
}

/** Whether the row named `media` is one of these. */
export function mediaAmong(ids: readonly number[]): RawBuilder<SqlBool> {
  return among(sql`media.id`, ids);
}

/** A page of a list, or of what some titles have on it. */
export interface PageOfTitles {
  limit: number;
  offset: number;
  mediaIds?: readonly number[];
}

/** Whether a row's `mediaId` is one of these. Without ids, every row passes. */
export function ofTitles(ids: readonly number[] | undefined): RawBuilder<SqlBool> {
  return ids ? among(sql`mediaId`, ids) : sql`true`;
}

/** As one parameter, the ids can be any number. */
function among(column: Expression<unknown>, ids: readonly number[]): RawBuilder<SqlBool> {
  return sql`${column} in (select value from json_each(${JSON.stringify(ids)}))`;
}
