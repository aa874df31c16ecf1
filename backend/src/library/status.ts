import { sql, type RawBuilder } from 'kysely';
import type { FilterGroup } from './filters/schemas.js';
import { filterSql } from './filters/sql.js';
import type { MediaStatus } from './schemas.js';

export interface StatusInputs {
  waitForMedia: boolean;
  /** The titles that are being downloaded right now. */
  downloading: Iterable<number>;
  /** The filters of the profiles that want a trailer. */
  wantedBy: FilterGroup[];
}

const ofMainTrailer = sql`where mediaId = media.id and kind = 'trailer' and season = 0`;
const hasTrailer = sql`exists (select 1 from trailers ${ofMainTrailer})`;
const inReview = sql`exists (
  select 1 from attempts ${ofMainTrailer} and cause = 'review' and not requested
)`;
const hasFailed = sql`exists (select 1 from attempts ${ofMainTrailer} and failures > 0 and not requested)`;

/** A title's status, derived in SQL so that the server can filter and count by it. */
export function statusOf({
  waitForMedia,
  downloading,
  wantedBy,
}: StatusInputs): RawBuilder<MediaStatus> {
  const isWanted = wantedBy.length > 0 ? filterSql({ match: 'any', rules: wantedBy }) : sql`false`;
  return sql<MediaStatus>`case
    when media.id in (select value from json_each(${JSON.stringify([...downloading])}))
      then 'downloading'
    when folderState in ('unreachable', 'unscanned') then 'unknown'
    when ${hasTrailer} then iif(folderState = 'readable', 'downloaded', 'unknown')
    when not monitored or not ${isWanted} then 'unmonitored'
    when folderState = 'missing' or (${sql.lit(waitForMedia)} and videoFile is null) then 'waiting'
    when ${inReview} then 'review'
    when ${hasFailed} then 'failed'
    else 'missing'
  end`;
}
