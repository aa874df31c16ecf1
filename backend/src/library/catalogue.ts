import { sql, type RawBuilder, type SqlBool } from 'kysely';
import type { Database } from '../db/tables.js';
import { foldText } from '../naming/fold.js';
import { Problem } from '../problem.js';
import { decodeCursor, encodeCursor } from './cursor.js';
import { filterSql } from './filters/sql.js';
import { fileBytes, fileCount, Order, rating, runtime } from './order.js';
import type { ViewRepository } from './saved-views/repository.js';
import type { View } from './saved-views/schemas.js';
import type {
  IdQuery,
  MediaFilter,
  MediaList,
  MediaPage,
  MediaPosition,
  MediaQuery,
  MediaStatus,
  MediaSummary,
  Stats,
} from './schemas.js';
import { statusOf, type StatusInputs } from './status.js';
import { toSummary } from './views.js';

type Selection = Pick<View, 'filter'> & Partial<Pick<View, 'kind'>>;

/** The library as lists: paged, filtered, sorted and counted by the database. */
export class Catalogue {
  constructor(
    private readonly db: Database,
    private readonly views: ViewRepository,
    private readonly statusInputs: () => Promise<StatusInputs & { tmdbApiKey: string }>,
  ) {}

  async page({ limit, offset = 0, cursor, ...list }: MediaQuery): Promise<MediaPage> {
    const { matches, order } = await this.listOf(list);
    let places = this.inOrder(matches, order);
    if (cursor) places = places.where(order.after(decodeCursor(cursor)));
    // Ids first: a sort would otherwise work out every column of every title that it passes over.
    const rows = await places
      .limit(limit + 1)
      .offset(offset)
      .execute();
    const last = rows.length > limit ? rows[limit - 1] : undefined;
    return {
      items: await this.summaries(rows.slice(0, limit).map(({ id }) => id)),
      total: await this.countWhere(matches),
      next: last ? encodeCursor([last.value, last.id]) : null,
    };
  }

  async ids({ limit, offset, ...list }: IdQuery): Promise<number[]> {
    const { matches, order } = await this.listOf(list);
    const rows = await this.inOrder(matches, order).limit(limit).offset(offset).execute();
    return rows.map(({ id }) => id);
  }

  /** A title that no longer matches is placed where it would stand if it did. */
  async position(id: number, list: MediaList): Promise<MediaPosition> {
    const { matches, order } = await this.listOf(list);
    const own = await this.inOrder(sql`id = ${id}`, order).executeTakeFirst();
    if (!own) throw new Problem('not-found', `There is no title ${id}.`);

    const beyond = (way: Order) => sql<SqlBool>`${matches} and ${way.after([own.value, id])}`;
    const nearest = async (way: Order) => {
      const row = await this.inOrder(beyond(way), way).limit(1).executeTakeFirst();
      return row && (await this.summaries([row.id]))[0];
    };
    return {
      index: await this.countWhere(beyond(order.reversed)),
      previous: await nearest(order.reversed),
      next: await nearest(order),
    };
  }

  /** In the order of the ids, less any title that is gone. */
  async summaries(ids: number[]): Promise<MediaSummary[]> {
    const inputs = await this.statusInputs();
    const query = this.summaryQuery(statusOf(inputs), inputs.tmdbApiKey !== '');
    const rows = new Map(
      (await query.where('id', 'in', ids).execute()).map((row) => [row.id, row]),
    );
    return ids.flatMap((id) => rows.get(id) ?? []).map(toSummary);
  }

  /** Whether the row named `media` passes. */
  async matching(filter: MediaFilter): Promise<RawBuilder<SqlBool>> {
    return (await this.listOf({ ...filter, sort: 'title' })).matches;
  }

  count(selection: Selection): Promise<number> {
    return this.countWhere(selectionSql(selection));
  }

  async countByStatus() {
    const status = statusOf(await this.statusInputs());
    return this.db
      .selectFrom('media')
      .select(['kind', status.as('status'), sql<number>`count(*)`.as('count')])
      .groupBy(['kind', 'status'])
      .execute();
  }

  async stats(): Promise<Stats> {
    const count = (kind: string, monitored = sql``) =>
      sql`(select count(*) from media where kind = ${kind} ${monitored})`;
    const { rows } = await sql<Stats>`select
      ${count('movie')} as movies_count,
      ${count('movie', sql`and monitored = 1`)} as movies_monitored,
      ${count('series')} as series_count,
      ${count('series', sql`and monitored = 1`)} as series_monitored,
      (select count(*) from trailers where kind = 'trailer' and origin = 'downloaded') as trailers_downloaded,
      (select count(distinct mediaId) from trailers where kind = 'trailer' and season = 0) as trailers_detected
    `.execute(this.db);
    return rows[0] as Stats;
  }

  private async listOf({ sort, ...filter }: MediaList) {
    const status = statusOf(await this.statusInputs());
    const view = filter.view ? await this.views.get(filter.view) : undefined;
    return { matches: matchesSql(filter, view, status), order: Order.of(sort, status) };
  }

  private inOrder(test: RawBuilder<SqlBool>, { value, direction }: Order) {
    return this.db
      .selectFrom('media')
      .select(['id', value.as('value')])
      .where(test)
      .orderBy('value', direction)
      .orderBy('id', direction);
  }

  private async countWhere(test: RawBuilder<SqlBool>): Promise<number> {
    const { total } = await this.db
      .selectFrom('media')
      .select(({ fn }) => fn.countAll<number>().as('total'))
      .where(test)
      .executeTakeFirstOrThrow();
    return total;
  }

  private summaryQuery(status: RawBuilder<MediaStatus>, usesTmdb: boolean) {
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

function matchesSql(
  { q = '', kind, status, monitored }: MediaFilter,
  view: View | undefined,
  statusSql: RawBuilder<MediaStatus>,
): RawBuilder<SqlBool> {
  const words = foldText(q).split(' ').filter(Boolean);
  const tests = words.map((word) => sql`instr(searchText, ${word})`);
  // A search for nothing but punctuation means just that.
  if (words.length === 0 && q.trim()) tests.push(sql`instr(title, ${q.trim()})`);
  // The plus keeps SQLite on the index that gives the order, which also holds the kind.
  if (kind) tests.push(sql`+kind = ${kind}`);
  if (monitored !== undefined) tests.push(sql`monitored = ${Number(monitored)}`);
  if (status) tests.push(sql`${statusSql} = ${status}`);
  if (view) tests.push(selectionSql(view));
  return sql`${sql.join([sql`true`, ...tests], sql` and `)}`;
}

function selectionSql({ filter, kind }: Selection): RawBuilder<SqlBool> {
  return kind ? sql`+kind = ${kind} and ${filterSql(filter)}` : filterSql(filter);
}
