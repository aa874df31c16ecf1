import { sql } from 'kysely';
import type { Database } from '../db/tables.js';
import type { Change } from '../history/changes.js';
import { DAY } from '../time.js';
import type { Day } from './schemas.js';

const DAYS = 30;
/** Every zone's midnight falls on a quarter of an hour. */
const QUARTER = 900_000;

/** How downloads ended on each of the last days, as a zone counts days. */
export async function downloadsByDay(db: Database, timeZone: string, now: number): Promise<Day[]> {
  // Canadian English writes a date as ISO does.
  const dates = new Intl.DateTimeFormat('en-CA', { timeZone });
  const today = Date.parse(dates.format(now));
  // With tomorrow, whose start ends today.
  const days = Array.from({ length: DAYS + 1 }, (_, at) => {
    const date = new Date(today - (DAYS - 1 - at) * DAY).toISOString().slice(0, 10);
    return { date, start: startOf(date, dates) };
  });

  // A literal, or SQLite would not use the index `historyOfDownloads`.
  const count = (change: Change) => sql`(
    select count(*) from history where change = ${sql.lit(change)} and at >= start and at < stop
  )`;
  const { rows } = await sql<Day>`
    with days as (
      select value ->> 'date' as date, value ->> 'start' as start,
        lead(value ->> 'start') over (order by key) as stop
      from json_each(${JSON.stringify(days)})
    )
    select date, ${count('downloaded')} as downloaded,
      ${count('no-match')} + ${count('review')} as unmatched, ${count('failed')} as failed
    from days where stop is not null order by date`.execute(db);
  return rows;
}

/** Found by halving, as clocks change: no zone is a whole day from UTC. */
function startOf(date: string, dates: Intl.DateTimeFormat): number {
  let [early, late] = [(Date.parse(date) - DAY) / QUARTER, (Date.parse(date) + DAY) / QUARTER];
  while (early < late) {
    const middle = Math.floor((early + late) / 2);
    if (dates.format(middle * QUARTER) < date) early = middle + 1;
    else late = middle;
  }
  return early * QUARTER;
}
