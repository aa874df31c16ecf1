import { z } from 'zod';
import { FIELD_TYPES, FIELDS } from './fields.js';
import { operatorsOf } from './operators.js';

const MAX_DEPTH = 4;
const MAX_RULES = 100;

const ruleSchema = z
  .strictObject({
    field: z.string().max(100),
    operator: z.string().max(100),
    value: z.union([z.string().max(500), z.number(), z.boolean()]).nullish(),
  })
  .meta({ id: 'FilterRule', description: '`GET filters/fields` lists the fields and operators.' });

export type FilterRule = z.infer<typeof ruleSchema>;

export interface FilterGroup {
  match: 'all' | 'any';
  rules: (FilterRule | FilterGroup)[];
}

/** The shape alone, for replies. What users send goes through `filterSchema`. */
export const filterGroupSchema: z.ZodType<FilterGroup, FilterGroup> = z
  .strictObject({
    match: z.enum(['all', 'any']),
    get rules() {
      const message = 'Give a rule {field, operator, value} or a group {match, rules}.';
      return z.array(z.union([ruleSchema, filterGroupSchema], message));
    },
  })
  .meta({ id: 'FilterGroup', description: 'A group without rules matches every title.' });

export const EVERY_TITLE: FilterGroup = { match: 'all', rules: [] };

export function filterSchema(use: 'profile' | 'view'): z.ZodType<FilterGroup> {
  return z
    .preprocess((input, context) => {
      const fault = sizeFault(input);
      if (fault) context.addIssue(fault);
      return input;
    }, filterGroupSchema)
    .superRefine((filter, context) => {
      for (const [rule, path] of rulesIn(filter, [])) {
        const [part, message] = ruleFault(rule, use) ?? [];
        if (part) context.addIssue({ code: 'custom', path: [...path, part], message });
      }
    });
}

/** Measured level by level before parsing, which would recurse as deep as it is sent. */
function sizeFault(filter: unknown): string | undefined {
  const hasRules = (item: unknown): item is { rules: unknown[] } =>
    typeof item === 'object' && item !== null && 'rules' in item && Array.isArray(item.rules);
  let groups = [filter].filter(hasRules);
  for (let depth = 1, count = 0; groups.length > 0; depth++) {
    if (depth > MAX_DEPTH) return `Groups can be nested at most ${MAX_DEPTH} deep.`;
    const items = groups.flatMap((group) => group.rules);
    count += items.length;
    if (count > MAX_RULES) return `A filter can have at most ${MAX_RULES} rules and groups.`;
    groups = items.filter(hasRules);
  }
  return undefined;
}

type Path = (string | number)[];

function rulesIn(group: FilterGroup, path: Path): [FilterRule, Path][] {
  return group.rules.flatMap((item, index) => {
    const here = [...path, 'rules', index];
    return 'rules' in item ? rulesIn(item, here) : [[item, here]];
  });
}

function ruleFault(
  rule: FilterRule,
  use: 'profile' | 'view',
): [keyof FilterRule, string] | undefined {
  const field = FIELDS.get(rule.field);
  if (!field)
    return ['field', `“${rule.field}” is not a field. Use ${[...FIELDS.keys()].join(', ')}.`];
  if (field.viewsOnly && use === 'profile') {
    return ['field', `“${field.label}” is only for views: a download would change the answer.`];
  }
  const operators = operatorsOf(field.type);
  const operator = operators.get(rule.operator);
  if (!operator)
    return ['operator', `For “${field.label}”, use ${[...operators.keys()].join(', ')}.`];
  const issue = operator.operand?.safeParse(rule.value).error?.issues[0];
  return issue && ['value', `${field.label}: ${issue.message}`];
}

export const filterFieldSchema = z
  .object({
    field: z.string(),
    label: z.string(),
    type: z.enum(FIELD_TYPES),
    operators: z.array(
      z.object({ operator: z.string(), label: z.string(), needsValue: z.boolean() }),
    ),
    viewsOnly: z.boolean(),
  })
  .meta({ id: 'FilterField' });
