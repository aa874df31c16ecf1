import { sql, type Selectable, type Updateable } from 'kysely';
import type { Entry } from '../connections/entry.js';
import { mediaAmong } from '../db/ids.js';
import type { Database, MediaTable, TrailersTable } from '../db/tables.js';
import { note, type Note } from '../history/note.js';
import { foldText } from '../naming/fold.js';
import type { Relative } from '../picking/ranker/types.js';
import { Problem } from '../problem.js';
import type { Columns } from './columns/columns.js';
import type { Link } from './links.js';
import { mergeEntries } from './merge.js';
import { searchText } from './search.js';
import type { SourceRepository } from './sources.js';

export type Trailer = Selectable<TrailersTable>;

/** All that is known of one film or series. */
export type Media = Omit<Selectable<MediaTable>, 'seasons'> & {
  /** Each season's folder, by its number. */
  seasons: Record<number, string>;
  facts: Entry;
  /** What each connection says, the best first. */
  sources: Link[];
  trailers: Trailer[];
};

export function labelOf({ title, year }: { title: string; year: number }): string {
  return year ? `${title} (${year})` : title;
}

export function monitoringNote(mediaId: number, monitored: boolean): Note {
  const detail = monitored ? 'It is now monitored.' : 'It is no longer monitored.';
  return { mediaId, change: 'monitoring', detail };
}

export class MediaRepository {
  constructor(
    private readonly db: Database,
    private readonly sources: SourceRepository,
    private readonly columns: Columns,
  ) {}

  async find(id: number): Promise<Media | undefined> {
    const row = await this.db
      .selectFrom('media')
      .selectAll()
      .where('id', '=', id)
      .executeTakeFirst();
    const sources = await this.sources.of(id);
    if (!row || sources.length === 0) return undefined;
    const trailers = await this.db
      .selectFrom('trailers')
      .selectAll()
      .where('mediaId', '=', id)
      .orderBy('addedAt', 'desc')
      .execute();
    const seasons = JSON.parse(row.seasons) as Media['seasons'];
    return {
      ...row,
      seasons,
      facts: mergeEntries(sources.map(({ entry }) => entry)),
      sources,
      trailers,
    };
  }

  async get(id: number): Promise<Media> {
    const media = await this.find(id);
    if (!media) throw new Problem('not-found', `There is no title ${id}.`);
    return media;
  }

  /** A poster may have turned up since. */
  async forgetLackedPosters(): Promise<void> {
    await this.db
      .updateTable('media')
      .set({ lackedPoster: null })
      .where('lackedPoster', 'is not', null)
      .execute();
  }

  async monitor(id: number, monitored: boolean): Promise<void> {
    if (Boolean((await this.get(id)).monitored) === monitored) return;
    await this.update(id, { monitored: monitored ? 1 : 0 });
    await note(this.db, [monitoringNote(id, monitored)]);
  }

  async update(
    id: number,
    changes: Pick<Updateable<MediaTable>, 'monitored' | 'lackedPoster'>,
  ): Promise<void> {
    await this.db.updateTable('media').set(changes).where('id', '=', id).execute();
  }

  async withTrailer(id: number): Promise<{ media: Media; trailer: Trailer }> {
    const trailer = await this.db
      .selectFrom('trailers')
      .selectAll()
      .where('id', '=', id)
      .executeTakeFirst();
    if (!trailer) throw new Problem('not-found', `There is no trailer ${id}.`);
    return { media: await this.get(trailer.mediaId), trailer };
  }

  async forgetTrailer(id: number): Promise<void> {
    await this.db.deleteFrom('trailers').where('id', '=', id).execute();
  }

  /** Other titles whose names hold this one's, or are part of it. A second copy is not one. */
  async relativesOf({ kind, title, year }: Media): Promise<Relative[]> {
    const name = foldText(title).replace(/^(the|an|a) /, '');
    const holds = (text: string, part: string) =>
      text.includes(part) && ` ${text} `.includes(` ${part} `);
    const ids: number[] = [];
    (await this.columns.of(searchText)).forEach((theirs, id) => {
      if (theirs !== undefined && (holds(theirs, name) || holds(name, theirs))) ids.push(id);
    });
    const rows = await this.db
      .selectFrom('media')
      .select(['kind', 'title', 'year'])
      .distinct()
      .where(mediaAmong(ids))
      .where(({ not, and }) => not(and({ kind, title, year })))
      .orderBy(sql`length(title)`)
      .limit(50)
      .execute();
    return rows.map((row) => ({ ...row, year: row.year || null }));
  }
}
