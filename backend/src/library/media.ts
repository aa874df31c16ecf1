import type { Selectable, Updateable } from 'kysely';
import type { Entry } from '../connections/entry.js';
import type { Database, MediaTable, TrailersTable } from '../db/tables.js';
import { Problem } from '../problem.js';
import { mergeEntries } from './merge.js';
import type { Link, SourceRepository } from './sources.js';

export type Trailer = Selectable<TrailersTable>;

/** All that is known of one film or series. */
export type Media = Selectable<MediaTable> & {
  facts: Entry;
  /** What each connection says, the best first. */
  sources: Link[];
  trailers: Trailer[];
};

export function labelOf({ title, year }: { title: string; year: number }): string {
  return year ? `${title} (${year})` : title;
}

export class MediaRepository {
  constructor(
    private readonly db: Database,
    private readonly sources: SourceRepository,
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
    return { ...row, facts: mergeEntries(sources.map(({ entry }) => entry)), sources, trailers };
  }

  async get(id: number): Promise<Media> {
    const media = await this.find(id);
    if (!media) throw new Problem('not-found', `There is no title ${id}.`);
    return media;
  }

  async update(
    id: number,
    changes: Pick<Updateable<MediaTable>, 'monitored' | 'pinnedUrl'>,
  ): Promise<void> {
    await this.db.updateTable('media').set(changes).where('id', '=', id).execute();
  }

  async trailerLocation(id: number): Promise<{ root: string; folder: string; path: string }> {
    const row = await this.db
      .selectFrom('trailers')
      .innerJoin('media', 'media.id', 'mediaId')
      .select(['root', 'folder', 'path'])
      .where('trailers.id', '=', id)
      .executeTakeFirst();
    if (!row) throw new Problem('not-found', `There is no trailer ${id}.`);
    return row;
  }
}
