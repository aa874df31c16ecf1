import { sql, type RawBuilder, type SqlBool } from 'kysely';
import type { Position } from './cursor.js';
import type { MediaSort, MediaStatus, SortKey } from './schemas.js';

export const fileCount = sql<number>`(select count(*) from trailers where mediaId = media.id)`;
export const fileBytes = sql<number>`(select coalesce(sum(size), 0) from trailers where mediaId = media.id)`;
export const rating = sql<number | null>`(filterFacts ->> 'rating')`;
export const runtime = sql<number | null>`(filterFacts ->> 'runtime')`;

type Value = RawBuilder<Position[0]>;

/** No value is NULL, which no cursor could be compared with. */
function valuesOf(status: RawBuilder<MediaStatus>): Record<SortKey, Value> {
  return {
    title: sql`sortTitle`,
    year: sql`year`,
    added: sql`id`,
    status: sql`(${status} || ' ' || sortTitle)`,
    monitored: sql`(monitored || sortTitle)`,
    rating: sql`coalesce(${rating}, 0)`,
    runtime: sql`coalesce(${runtime}, 0)`,
    files: fileCount,
    size: fileBytes,
    folder: sql`folder`,
  };
}

/** One order of the titles. Ids break ties, so that each title has exactly one place. */
export class Order {
  constructor(
    readonly value: Value,
    readonly direction: 'asc' | 'desc',
  ) {}

  static of(sort: MediaSort, status: RawBuilder<MediaStatus>): Order {
    const value = valuesOf(status)[sort.replace('-', '') as SortKey];
    return new Order(value, sort.startsWith('-') ? 'desc' : 'asc');
  }

  get reversed(): Order {
    return new Order(this.value, this.direction === 'asc' ? 'desc' : 'asc');
  }

  after([value, id]: Position): RawBuilder<SqlBool> {
    const beyond = sql.raw(this.direction === 'asc' ? '>' : '<');
    return sql`(${this.value}, id) ${beyond} (${value}, ${id})`;
  }
}
