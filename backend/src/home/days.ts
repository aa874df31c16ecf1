import { sql } from 'kysely';
import type { Database } from '../db/tables.js';
import type { Day } from './schemas.js';

const DAYS = 30;
const DAY = 86_400_000;
/** Every zone's midnight falls on a quarter of an hour, so none of these spans two days. */
const QUARTER = 900_000;

/** How downloads ended on each of the last days, as a zone counts days. */
export async function downloadsByDay(db: Database, timeZone: string, now: number): Promise<Day[]> {
  // Canadian English writes a date as ISO does.
  const dates = new Intl.DateTimeFormat('en-CA', { timeZone });
  const today = Date.parse(dates.format(now));
  const days = Array.from({ length: DAYS }, (_, at): Day => {
    const date = new Date(today - (DAYS - 1 - at) * DAY).toISOString().slice(0, 10);
    return { date, downloaded: 0, unmatched: 0, failed: 0 };
  });

  // The list of changes is spelt as in the index `historyOfDownloads`, or SQLite would not use it.
  const { rows } = await sql<Omit<Day, 'date'> & { quarter: number }>`
    select at / ${sql.lit(QUARTER)} as quarter,
      sum(change = 'downloaded') as downloaded,
      sum(change in ('no-match', 'review')) as unmatched,
      sum(change = 'failed') as failed
    from history
    where change in ('downloaded', 'failed', 'no-match', 'review') and at > ${now - (DAYS + 1) * DAY}
    group by quarter`.execute(db);

  for (const row of rows) {
    const date = dates.format(row.quarter * QUARTER);
    const day = days.find((each) => each.date === date);
    if (!day) continue;
    for (const outcome of ['downloaded', 'unmatched', 'failed'] as const)
      day[outcome] += row[outcome];
  }
  return days;
}
