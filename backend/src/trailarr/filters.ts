import { FIELDS } from '../library/filters/fields.js';
import { filterSchema, type FilterGroup, type FilterRule } from '../library/filters/schemas.js';
import type { Row } from './rows.js';
import type { Ids } from './run.js';

/** The fields and conditions that are not simply ours in another case. */
const RENAMED: Record<string, string> = {
  monitor: 'monitored',
  folder_path: 'folder',
  title_slug: 'slug',
  youtube_trailer_id: 'trailerLink',
  trailer_exists: 'hasDownloads',
  has_unknown_profile_download: 'hasUnownedDownload',
  GREATER_THAN_EQUAL: 'atLeast',
  LESS_THAN_EQUAL: 'atMost',
  IS_AFTER: 'after',
  IS_BEFORE: 'before',
};
const STATUSES: Record<string, FilterRule> = {
  downloaded: { field: 'hasDownloads', operator: 'isTrue' },
  missing: { field: 'hasDownloads', operator: 'isFalse' },
  monitored: { field: 'monitored', operator: 'isTrue' },
};
const ID_FIELDS: Record<string, keyof Ids> = {
  connectionId: 'connections',
  id: 'media',
  downloadProfile: 'profiles',
};

/** With the conditions that have no form here, in words. */
export function toFilter(
  rows: Row<'filter'>[],
  use: 'profile' | 'view',
  ids: Ids,
): { filter: FilterGroup; lost: string[] } {
  const filter: FilterGroup = { match: 'all', rules: [] };
  const lost: string[] = [];
  for (const row of rows) {
    const rule = toRule(row, ids);
    if (rule && filterSchema(use).safeParse({ match: 'all', rules: [rule] }).success)
      filter.rules.push(rule);
    else lost.push(describeCondition(row));
  }
  return { filter, lost };
}

export function describeCondition(row: Row<'filter'>): string {
  return `the condition “${row.filter_by} ${row.filter_condition} ${row.filter_value}”`;
}

function toRule(
  { filter_by, filter_condition, filter_value: value }: Row<'filter'>,
  ids: Ids,
): FilterRule | undefined {
  const [field, operator] = [ourName(filter_by), ourName(filter_condition)];
  if (field === 'status') return operator === 'equals' ? STATUSES[value.toLowerCase()] : undefined;
  const type = FIELDS.get(field)?.type;
  if (type === 'boolean') {
    const isTrue = /^(true|1)$/i.test(value.trim()) === (operator === 'equals');
    return { field, operator: isTrue ? 'isTrue' : 'isFalse' };
  }
  if (operator.endsWith('Empty')) return { field, operator };

  const table = ID_FIELDS[field];
  if (!table) return { field, operator, value: type === 'number' ? Number(value) : value };
  // Ids are new here, so their order means nothing.
  const id = ids[table].get(Number(value));
  return id && /^(equals|notEquals)$/.test(operator) ? { field, operator, value: id } : undefined;
}

function ourName(name: string): string {
  return (
    RENAMED[name] ??
    name.toLowerCase().replace(/_(.)/g, (_, letter: string) => letter.toUpperCase())
  );
}
