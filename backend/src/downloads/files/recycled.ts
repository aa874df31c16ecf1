import type { Selectable } from 'kysely';
import type { Database, RecycledTable } from '../../db/tables.js';
import type { Media, Trailer } from '../../library/media.js';
import { Problem } from '../../problem.js';

export type Recycled = Omit<Selectable<RecycledTable>, 'trailer'> & {
  trailer: Trailer;
  mediaKind: Media['kind'] | null;
};

/** The records of the files in the recycle bin. */
export class RecycledRepository {
  constructor(private readonly db: Database) {}

  async add(item: Omit<Recycled, 'id' | 'mediaId' | 'mediaKind' | 'removedAt'>): Promise<number> {
    const { insertId } = await this.db
      .insertInto('recycled')
      .values({
        ...item,
        mediaId: this.db.selectFrom('media').select('id').where('id', '=', item.trailer.mediaId),
        trailer: JSON.stringify(item.trailer),
        removedAt: Date.now(),
      })
      .executeTakeFirstOrThrow();
    return Number(insertId);
  }

  async get(id: number): Promise<Recycled> {
    const row = await this.rows().where('recycled.id', '=', id).executeTakeFirst();
    if (!row) throw new Problem('not-found', `There is no file ${id} in the recycle bin.`);
    return parse(row);
  }

  async all(): Promise<Recycled[]> {
    return (await this.rows().execute()).map(parse);
  }

  async list({ limit, offset }: { limit: number; offset: number }) {
    const rows = await this.rows().limit(limit).offset(offset).execute();
    return { items: rows.map(parse), total: await this.count() };
  }

  async count(): Promise<number> {
    const { total } = await this.db
      .selectFrom('recycled')
      .select(({ fn }) => fn.countAll<number>().as('total'))
      .executeTakeFirstOrThrow();
    return total;
  }

  async remove(id: number): Promise<void> {
    await this.db.deleteFrom('recycled').where('id', '=', id).execute();
  }

  private rows() {
    return this.db
      .selectFrom('recycled')
      .leftJoin('media', 'media.id', 'recycled.mediaId')
      .selectAll('recycled')
      .select('media.kind as mediaKind')
      .orderBy('recycled.id', 'desc');
  }
}

function parse(row: Omit<Recycled, 'trailer'> & { trailer: string }): Recycled {
  return { ...row, trailer: JSON.parse(row.trailer) as Trailer };
}
