import { sql, type RawBuilder } from 'kysely';
import type { Columns } from './columns/columns.js';
import type { FilterGroup } from './filters/schemas.js';
import { filterSql } from './filters/sql.js';
import { mediaStatusSchema, type MediaStatus } from './schemas.js';

export interface StatusInputs {
  waitForMedia: boolean;
  /** The titles that are being downloaded right now. */
  downloading: Iterable<number>;
  /** The filters of the profiles that want a trailer. */
  wantedBy: FilterGroup[];
}

/** In the order that sorting by status gives. A status's place here is its code. */
export const STATUSES = mediaStatusSchema.options.toSorted();

const code = (status: MediaStatus) => sql.lit(STATUSES.indexOf(status));
const ofMainTrailer = sql`where mediaId = media.id and kind = 'trailer' and season = 0`;
const attempted = (test: RawBuilder<unknown>) =>
  sql`exists (select 1 from attempts ${ofMainTrailer} and not requested and ${test})`;

export const hasTrailer = sql<number>`exists (select 1 from trailers ${ofMainTrailer})`;

/** The code of a title's status, as far as the records tell it. A running download overrules it. */
export function recordedStatus({ waitForMedia, wantedBy }: StatusInputs): RawBuilder<number> {
  const isWanted = wantedBy.length > 0 ? filterSql({ match: 'any', rules: wantedBy }) : sql`false`;
  return sql`case
    when folderState in ('unreachable', 'unscanned') then ${code('unknown')}
    when ${hasTrailer} then iif(folderState = 'readable', ${code('downloaded')}, ${code('unknown')})
    when not monitored or not ${isWanted} then ${code('unmonitored')}
    when folderState = 'missing' or (${sql.lit(waitForMedia)} and videoFile is null)
      then ${code('waiting')}
    when ${attempted(sql`cause = 'review'`)} then ${code('review')}
    when ${attempted(sql`failures > 0`)} then ${code('failed')}
    when ${attempted(sql`cause = 'streamed'`)} then ${code('streamed')}
    else ${code('missing')}
  end`;
}

/** By id, the code of each title's status. */
export async function statusCodes(columns: Columns, inputs: StatusInputs): Promise<Uint8Array> {
  const recorded = await columns.of(recordedStatus(inputs));
  const codes = new Uint8Array(recorded.length);
  for (let id = 0; id < codes.length; id++) codes[id] = recorded[id] ?? 0;
  for (const id of inputs.downloading) codes[id] = STATUSES.indexOf('downloading');
  return codes;
}
