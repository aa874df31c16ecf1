import type { Database } from '../../db/tables.js';
import type { Events } from '../../events.js';
import { Problem } from '../../problem.js';
import type { View, ViewSettings } from './schemas.js';

/** Named filters for the library's pages. */
export class ViewRepository {
  constructor(
    private readonly db: Database,
    private readonly events: Events,
  ) {}

  async list(): Promise<View[]> {
    const rows = await this.db.selectFrom('views').selectAll().orderBy('id').execute();
    return rows.map(({ id, settings }) => ({ ...(JSON.parse(settings) as ViewSettings), id }));
  }

  async get(id: number): Promise<View> {
    const view = (await this.list()).find((candidate) => candidate.id === id);
    if (!view) throw new Problem('not-found', `There is no view ${id}.`);
    return view;
  }

  async add(view: ViewSettings): Promise<View> {
    const { insertId } = await this.db
      .insertInto('views')
      .values({ settings: JSON.stringify(view) })
      .executeTakeFirstOrThrow();
    await this.events.emit('view:changed', { id: Number(insertId) });
    return { ...view, id: Number(insertId) };
  }

  async replace(id: number, view: ViewSettings): Promise<View> {
    await this.db
      .updateTable('views')
      .set({ settings: JSON.stringify(view) })
      .where('id', '=', id)
      .execute();
    const saved = await this.get(id);
    await this.events.emit('view:changed', { id });
    return saved;
  }

  async remove(id: number): Promise<void> {
    await this.get(id);
    await this.db.deleteFrom('views').where('id', '=', id).execute();
    await this.events.emit('view:changed', { id });
  }
}
