import { sql, type RawBuilder, type SqlBool } from 'kysely';
import { Problem } from '../../problem.js';
import { FIELDS } from './fields.js';
import { operatorsOf } from './operators.js';
import type { FilterGroup, FilterRule } from './schemas.js';

/** Whether the row named `media` passes. It is never NULL, so it can be negated. */
export function filterSql({ match, rules }: FilterGroup): RawBuilder<SqlBool> {
  if (rules.length === 0) return sql`true`;
  const tests = rules.map((item) => ('rules' in item ? filterSql(item) : ruleSql(item)));
  return sql`(${sql.join(tests, match === 'all' ? sql` and ` : sql` or `)})`;
}

function ruleSql(rule: FilterRule): RawBuilder<SqlBool> {
  const field = FIELDS.get(rule.field);
  const operator = field && operatorsOf(field.type).get(rule.operator);
  if (!operator)
    throw new Problem('invalid', `A filter cannot ask “${rule.field} ${rule.operator}”.`);

  const test = operator.test(field.value, field.toStored?.(String(rule.value)) ?? rule.value);
  const holds = field.rows
    ? sql`exists (select 1 ${field.rows} and ${test})`
    : sql`coalesce(${test}, false)`;
  return operator.negated ? sql`not ${holds}` : sql`${holds}`;
}
