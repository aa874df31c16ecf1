import type { Database } from '../db/tables.js';
import { tally, type Report } from './report.js';
import type { Trailarr } from './rows.js';

/** Teasarr's id for each of Trailarr's. */
export type Ids = Record<'connections' | 'media' | 'profiles', Map<number, number>>;

/** What the steps of one import share. */
export interface Run {
  /** The import's transaction. */
  db: Database;
  from: Trailarr;
  report: Report;
  ids: Ids;
  /** What earlier imports brought, so that a repeat neither doubles it nor undoes a later edit. */
  ledger: Record<string, number>;
}

/** Adds a record unless an earlier import did and it is still there. Returns its id. */
export async function addOnce(
  { db, ledger, report }: Run,
  table: 'connections' | 'profiles' | 'views' | 'channels',
  name: string,
  settings: object,
): Promise<number> {
  const key = `${table} ${name}`;
  const earlier = db
    .selectFrom(table)
    .select('id')
    .where('id', '=', ledger[key] ?? 0);
  const present = await earlier.executeTakeFirst();
  tally(report, table, !present);
  if (present) return present.id;
  const insert = db.insertInto(table).values({ settings: JSON.stringify(settings) });
  return (ledger[key] = Number((await insert.executeTakeFirstOrThrow()).insertId));
}
