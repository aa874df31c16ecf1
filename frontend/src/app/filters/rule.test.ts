import { expect, test } from 'vitest';
import { ruleFor, withOperator } from './rule';

const added = {
  ...{ field: 'addedAt', label: 'Added', type: 'date' as const, viewsOnly: false },
  operators: ['after', 'before', 'notInTheLast', 'isEmpty'].map((operator) => ({
    ...{ operator, label: operator },
    needsValue: operator !== 'isEmpty',
  })),
};

test.each([
  ['before', '2020-02-03'],
  ['notInTheLast', ''],
  ['isEmpty', undefined],
])('a date is kept only if the next operator takes one: %s', (operator, value) => {
  const rule = { ...ruleFor(added), value: '2020-02-03' };
  expect(withOperator(rule, added, operator)).toEqual({ field: 'addedAt', operator, value });
});
