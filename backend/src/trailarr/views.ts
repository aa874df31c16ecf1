import { viewSettingsSchema } from '../library/saved-views/schemas.js';
import { toFilter } from './filters.js';
import { addOnce, type Run } from './run.js';

const KINDS: Record<string, string> = { MOVIES: 'movie', SERIES: 'series' };

export async function importViews(run: Run): Promise<void> {
  const { from, report, ids } = run;
  for (const { id, filter_name: name, filter_type: type } of from.customfilter) {
    if (type === 'TRAILER' || from.trailerprofile.some((row) => row.customfilter_id === id))
      continue;
    const conditions = from.filter.filter(({ customfilter_id }) => customfilter_id === id);
    const { filter, lost } = toFilter(conditions, 'view', ids);
    const { data, error } = viewSettingsSchema.safeParse({ name, kind: KINDS[type], filter });
    if (data) await addOnce(run, 'views', `${id} ${name}`, data);
    else lost.push(`all of it. ${error.issues[0]?.message}`);
    report.notCarried.push(...lost.map((what) => `View “${name}”: ${what}`));
  }
}
