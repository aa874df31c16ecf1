import { sql, type RawBuilder } from 'kysely';
import {
  compareValues,
  countLeading,
  type SortedColumn,
  type SortValue,
} from './columns/sorted-column.js';
import type { Position } from './cursor.js';
import type { SortKey } from './schemas.js';

export const fileCount = sql<number>`(select count(*) from trailers where mediaId = media.id)`;
export const fileBytes = sql<number>`(select coalesce(sum(size), 0) from trailers where mediaId = media.id)`;
export const rating = sql<number | null>`(filterFacts ->> 'rating')`;
export const runtime = sql<number | null>`(filterFacts ->> 'runtime')`;

const sortTitle = sql<string>`sortTitle`;

/** No value is NULL, which would leave the title out. */
export const SORT_VALUES: Record<SortKey, RawBuilder<SortValue>> = {
  title: sortTitle,
  year: sql`year`,
  added: sql`media.id`,
  rating: sql`coalesce(${rating}, 0)`,
  runtime: sql`coalesce(${runtime}, 0)`,
  files: fileCount,
  size: fileBytes,
  folder: sql`folder`,
  // These put the titles in a few groups, each of which is in the order of the alphabet.
  status: sortTitle,
  monitored: sortTitle,
  relevance: sortTitle,
};

/** A number for each title, by id. */
type Numbers = ArrayLike<number | undefined>;

export interface Order {
  column: SortedColumn;
  /** Counts before the column. Groups are small whole numbers. */
  groups?: Numbers;
  descending: boolean;
}

export interface Test {
  values: Numbers;
  equals: number;
}

/** The titles that pass some tests, in one order. Read it before awaiting anything: columns move on. */
export class OrderedTitles {
  readonly ids: Int32Array;

  constructor(
    private readonly order: Order,
    tests: Test[],
  ) {
    const { column, groups, descending } = order;
    const passing = tests.reduce(keepPassing, column.ids.slice());
    this.ids = groups ? inGroups(passing, groups) : passing;
    if (descending) this.ids.reverse();
  }

  /** Any title has one, also outside the list. */
  positionOf(id: number): Position | undefined {
    const value = this.order.column.values[id];
    return value === undefined ? undefined : [this.order.groups?.[id] ?? 0, value, id];
  }

  countBefore(position: Position): number {
    return countLeading(this.ids, (id) => this.compare(id, position) < 0);
  }

  countThrough(position: Position): number {
    return countLeading(this.ids, (id) => this.compare(id, position) <= 0);
  }

  private compare(id: number, [group, value, otherId]: Position): number {
    const { column, groups, descending } = this.order;
    const sign =
      (groups?.[id] ?? 0) - group || compareValues(column.values[id], value) || id - otherId;
    return descending ? -sign : sign;
  }
}

/** In place, at a fraction of the cost of a typed array's `filter`. */
function keepPassing(ids: Int32Array, { values, equals }: Test): Int32Array {
  let kept = 0;
  for (let at = 0; at < ids.length; at++) {
    const id = ids[at] as number;
    if (values[id] === equals) ids[kept++] = id;
  }
  return ids.subarray(0, kept);
}

/** A counting sort, which keeps the order within each group. */
function inGroups(ids: Int32Array, groups: Numbers): Int32Array {
  const groupAt = (at: number) => groups[ids[at] as number] ?? 0;
  const next = new Int32Array(256);
  for (let at = 0; at < ids.length; at++) (next[groupAt(at)] as number)++;
  let start = 0;
  next.forEach((size, group) => {
    next[group] = start;
    start += size;
  });
  const grouped = new Int32Array(ids.length);
  for (let at = 0; at < ids.length; at++)
    grouped[(next[groupAt(at)] as number)++] = ids[at] as number;
  return grouped;
}
