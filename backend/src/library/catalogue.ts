import { sql, type RawBuilder, type SqlBool } from 'kysely';
import type { Database } from '../db/tables.js';
import { foldText } from '../naming/fold.js';
import { decodeCursor, encodeCursor } from './cursor.js';
import { filterSql } from './filters/sql.js';
import type { ViewRepository } from './saved-views/repository.js';
import type { View } from './saved-views/schemas.js';
import type { MediaPage, MediaQuery, MediaStatus, MediaSummary, Stats } from './schemas.js';
import { statusOf, type StatusInputs } from './status.js';
import { toSummary } from './views.js';

const SORT_COLUMNS = { title: 'sortTitle', year: 'year', added: 'id' } as const;

type Selection = Pick<View, 'filter'> & Partial<Pick<View, 'kind'>>;

/** The library as lists: paged, filtered, sorted and counted by the database. */
export class Catalogue {
  constructor(
    private readonly db: Database,
    private readonly views: ViewRepository,
    private readonly statusInputs: () => Promise<StatusInputs & { tmdbApiKey: string }>,
  ) {}

  async page(query: MediaQuery): Promise<MediaPage> {
    const column = SORT_COLUMNS[query.sort.replace('-', '') as keyof typeof SORT_COLUMNS];
    const direction = query.sort.startsWith('-') ? 'desc' : 'asc';
    const inputs = await this.statusInputs();
    const status = statusOf(inputs);
    const view = query.view ? await this.views.get(query.view) : undefined;
    const matches = this.matches(query, view, status);

    let page = this.summaryQuery(status, inputs.tmdbApiKey !== '')
      .select('sortTitle')
      .where(matches);
    if (query.cursor) {
      const [value, id] = decodeCursor(query.cursor);
      const beyond = sql.raw(direction === 'asc' ? '>' : '<');
      page = page.where(sql<SqlBool>`(${sql.ref(column)}, id) ${beyond} (${value}, ${id})`);
    }
    const rows = await page
      .orderBy(column, direction)
      .orderBy('id', direction)
      .limit(query.limit + 1)
      .execute();
    const total = await this.countWhere(matches);

    const items = rows.slice(0, query.limit);
    const last = rows.length > query.limit ? items.at(-1) : undefined;
    const next = last ? encodeCursor([last[column], last.id]) : null;
    return { items: items.map(toSummary), total, next };
  }

  async summaries(ids: number[]): Promise<MediaSummary[]> {
    const inputs = await this.statusInputs();
    const query = this.summaryQuery(statusOf(inputs), inputs.tmdbApiKey !== '');
    return (await query.where('id', 'in', ids).execute()).map(toSummary);
  }

  count(selection: Selection): Promise<number> {
    return this.countWhere(selectionSql(selection));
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
      .select(['lackedPoster', status.as('status'), tmdbPoster.as('tmdbPoster')]);
  }

  private matches(
    { q = '', kind, status }: MediaQuery,
    view: View | undefined,
    statusSql: RawBuilder<MediaStatus>,
  ) {
    const words = foldText(q).split(' ').filter(Boolean);
    const tests = words.map((word) => sql`instr(searchText, ${word})`);
    // A search for nothing but punctuation means just that.
    if (words.length === 0 && q.trim()) tests.push(sql`instr(title, ${q.trim()})`);
    // The plus keeps SQLite on the index that gives the order, which also holds the kind.
    if (kind) tests.push(sql`+kind = ${kind}`);
    if (status) tests.push(sql`${statusSql} = ${status}`);
    if (view) tests.push(selectionSql(view));
    return sql<SqlBool>`${sql.join([sql`true`, ...tests], sql` and `)}`;
  }
}

function selectionSql({ filter, kind }: Selection): RawBuilder<SqlBool> {
  return kind ? sql`+kind = ${kind} and ${filterSql(filter)}` : filterSql(filter);
}
