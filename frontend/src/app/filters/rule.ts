import type { FilterField, FilterRule } from '../api/types';

export type ValueInput = 'text' | 'number' | 'date';

/** What a rule's value is typed into, if it takes one. */
export function valueInput(
  { type, operators }: FilterField,
  operator: string,
): ValueInput | undefined {
  if (!operators.find((each) => each.operator === operator)?.needsValue) return undefined;
  if (type === 'date') return /inTheLast$/i.test(operator) ? 'number' : 'date';
  return type === 'number' ? 'number' : 'text';
}

export function ruleFor(
  field: FilterField,
  operator = field.operators[0]?.operator ?? '',
): FilterRule {
  return { field: field.field, operator, ...(valueInput(field, operator) && { value: '' }) };
}

/** Keeps the value if the new operator takes one of the same sort. */
export function withOperator(rule: FilterRule, field: FilterField, operator: string): FilterRule {
  const same = valueInput(field, operator) === valueInput(field, rule.operator);
  return same ? { ...rule, operator } : ruleFor(field, operator);
}
