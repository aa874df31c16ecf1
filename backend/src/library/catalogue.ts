import { sql, type RawBuilder } from 'kysely';
import { mediaAmong } from '../db/ids.js';
import type { Database } from '../db/tables.js';
import { Problem } from '../problem.js';
import type { Columns } from './columns/columns.js';
import { decodeCursor, encodeCursor } from './cursor.js';
import { filterSql } from './filters/sql.js';
import {
  fileBytes,
  fileCount,
  OrderedTitles,
  rating,
  runtime,
  SORT_VALUES,
  type Order,
  type Test,
} from './order.js';
import type { ViewRepository } from './saved-views/repository.js';
import type { View } from './saved-views/schemas.js';
import type {
  IdQuery,
  MediaFilter,
  MediaList,
  MediaPage,
  MediaPosition,
  MediaQuery,
  MediaSort,
  MediaStatus,
  MediaSummary,
  SortKey,
  Stats,
} from './schemas.js';
import { Search } from './search.js';
import { hasTrailer, recordedStatus, statusCodes, STATUSES, type StatusInputs } from './status.js';
import { toSummary } from './views.js';

type Selection = Pick<View, 'filter'> & Partial<Pick<View, 'kind'>>;
type Coverage = Record<MediaSummary['kind'], Record<MediaStatus, number>>;

const isMovie = sql<number>`kind = 'movie'`;
const isMonitored = sql<number>`monitored`;
const downloadedTrailers = sql<number>`(
  select count(*) from trailers where mediaId = media.id and kind = 'trailer' and origin = 'downloaded'
)`;

/** The library as lists: paged, filtered, sorted and counted. */
export class Catalogue {
  constructor(
    private readonly db: Database,
    private readonly columns: Columns,
    private readonly views: ViewRepository,
    private readonly statusInputs: () => Promise<StatusInputs & { tmdbApiKey: string }>,
  ) {}

  async page({ limit, offset = 0, cursor, ...query }: MediaQuery): Promise<MediaPage> {
    const list = await this.listOf(query);
    const start = offset + (cursor ? list.countThrough(decodeCursor(cursor)) : 0);
    const ids = [...list.ids.subarray(start, start + limit)];
    const last = start + limit < list.ids.length && list.positionOf(ids.at(-1) ?? 0);
    return {
      items: await this.summaries(ids),
      total: list.ids.length,
      next: last ? encodeCursor(last) : null,
    };
  }

  async ids({ limit, offset, ...query }: IdQuery): Promise<number[]> {
    return [...(await this.listOf(query)).ids.subarray(offset, offset + limit)];
  }

  async matching(filter: MediaFilter): Promise<number[]> {
    return this.ids({ ...filter, sort: 'title', offset: 0, limit: Infinity });
  }

  /** A title that no longer matches is placed where it would stand if it did. */
  async position(id: number, query: MediaList): Promise<MediaPosition> {
    const list = await this.listOf(query);
    const own = list.positionOf(id);
    if (!own) throw new Problem('not-found', `There is no title ${id}.`);

    const [index, after] = [list.countBefore(own), list.countThrough(own)];
    const at = async (place: number) => (await this.summaries([list.ids[place] ?? 0]))[0];
    return { index, previous: await at(index - 1), next: await at(after) };
  }

  /** In the order of the ids, less any title that is gone. */
  async summaries(ids: number[]): Promise<MediaSummary[]> {
    const inputs = await this.statusInputs();
    const rows = await this.summaryQuery(recordedStatus(inputs), inputs.tmdbApiKey !== '')
      .where(mediaAmong(ids))
      .execute();
    const byId = new Map(rows.map((row) => [row.id, row]));
    const running = new Set(inputs.downloading);
    return ids.flatMap((id) => {
      const row = byId.get(id);
      const status = row && (running.has(id) ? 'downloading' : STATUSES[row.status]);
      return status ? toSummary({ ...row, status }) : [];
    });
  }

  count(selection: Selection): Promise<number> {
    return this.columns.sum(selectionSql(selection));
  }

  async coverage(): Promise<Coverage> {
    const movies = await this.columns.of(isMovie);
    const codes = await this.statusCodes();
    const counts = (wanted: number) => {
      const byCode = STATUSES.map(() => 0);
      for (let id = 0; id < movies.length; id++)
        if (movies[id] === wanted) (byCode[codes[id] ?? 0] as number)++;
      return Object.fromEntries(STATUSES.map((status, code) => [status, byCode[code]]));
    };
    return { movie: counts(1), series: counts(0) } as Coverage;
  }

  async stats(): Promise<Stats> {
    const movies = await this.columns.of(isMovie);
    const monitored = await this.columns.of(isMonitored);
    const counts = (wanted: number) => {
      const sums = { all: 0, monitored: 0 };
      for (let id = 0; id < movies.length; id++) {
        if (movies[id] !== wanted) continue;
        sums.all++;
        sums.monitored += monitored[id] ?? 0;
      }
      return sums;
    };
    const [movie, series] = [counts(1), counts(0)];
    return {
      ...{ movies_count: movie.all, movies_monitored: movie.monitored },
      ...{ series_count: series.all, series_monitored: series.monitored },
      trailers_downloaded: await this.columns.sum(downloadedTrailers),
      trailers_detected: await this.columns.sum(hasTrailer),
    };
  }

  private async listOf({ sort, q, ...filter }: MediaList): Promise<OrderedTitles> {
    const search = await Search.for(this.columns, q);
    const tests = await this.testsOf(filter);
    const order = await this.orderOf(sort, search);
    if (search) tests.unshift({ values: search.found, equals: 1 });
    return new OrderedTitles(order, tests);
  }

  private async testsOf({ kind, monitored, status, view }: MediaFilter): Promise<Test[]> {
    const tests: Test[] = [];
    const demand = async (test: RawBuilder<number>, answer: boolean) =>
      tests.push({ values: await this.columns.of(test), equals: Number(answer) });
    if (view) await demand(selectionSql(await this.views.get(view)), true);
    if (status) tests.push({ values: await this.statusCodes(), equals: STATUSES.indexOf(status) });
    if (kind) await demand(isMovie, kind === 'movie');
    if (monitored !== undefined) await demand(isMonitored, monitored);
    return tests;
  }

  private async orderOf(sort: MediaSort, search: Search | undefined): Promise<Order> {
    const key = sort.replace('-', '') as SortKey;
    const column = await this.columns.sorted(SORT_VALUES[key]);
    const order = { column, descending: sort.startsWith('-') };
    if (key === 'relevance') return { ...order, groups: search?.relevance(column.values) };
    if (key === 'status') return { ...order, groups: await this.statusCodes() };
    if (key === 'monitored') return { ...order, groups: await this.columns.of(isMonitored) };
    return order;
  }

  private async statusCodes() {
    return statusCodes(this.columns, await this.statusInputs());
  }

  private summaryQuery(status: RawBuilder<number>, usesTmdb: boolean) {
    const tmdbPoster = sql<string | null>`iif(
      ${Number(usesTmdb)} and remotePoster is null and posterFile is null,
      (select max('tmdb ' || (entry ->> 'tmdbId')) from sources where mediaId = media.id),
      null
    )`;
    return this.db
      .selectFrom('media')
      .select(['id', 'kind', 'title', 'year', 'monitored', 'remotePoster', 'posterFile'])
      .select(['lackedPoster', status.as('status'), tmdbPoster.as('tmdbPoster')])
      .select(['folder', 'addedAt', rating.as('rating'), runtime.as('runtime')])
      .select([fileCount.as('fileCount'), fileBytes.as('fileBytes')]);
  }
}

function selectionSql({ filter, kind }: Selection): RawBuilder<number> {
  return sql`(${kind ? sql`kind = ${kind}` : sql`true`} and ${filterSql(filter)})`;
}
