import { sql, type RawBuilder } from 'kysely';
import { z } from 'zod';
import { caseless } from '../../naming/caseless.js';
import { DAY, HOUR } from '../../time.js';
import type { FieldType } from './fields.js';

type Sql = RawBuilder<unknown>;

export interface Operator {
  label: string;
  /** What the rule's value must be, if it takes one. */
  operand?: z.ZodType;
  test(value: Sql, operand: unknown): Sql;
  /** It holds exactly where `test` does not, and so also where the value is unknown. */
  negated?: boolean;
}

const words = z
  .union([z.string(), z.number()], 'Give some text.')
  .transform((typed) => caseless(String(typed)))
  .refine(Boolean, 'Give some text.');
const numeric = (message: string) =>
  z
    .union(
      [
        z.number(),
        z
          .string()
          .trim()
          .regex(/^-?\d{1,15}(\.\d+)?$/, message),
      ],
      message,
    )
    .transform(Number);
const number = numeric('Give a number.');
const days = numeric('Give a number of days.').pipe(
  z.number().positive('Give a number of days.').max(100_000),
);
/** From one midnight to the next, in the server's time zone. */
const day = z.iso.date('Give a date as YYYY-MM-DD.').transform((date) => ({
  start: new Date(`${date}T00:00`).getTime(),
  end: new Date(`${date}T24:00`).getTime(),
}));

function taking<Operand>(
  label: string,
  operand: z.ZodType<Operand>,
  test: (value: Sql, operand: Operand) => Sql,
): Operator {
  return { label, operand, test: (value, typed) => test(value, operand.parse(typed)) };
}

const not = (operator: Operator, label: string): Operator => ({
  ...operator,
  label,
  negated: true,
});

const isKnown: Operator = { label: 'is not empty', test: (value) => sql`${value} <> ''` };
const presence = { isEmpty: not(isKnown, 'is empty'), isNotEmpty: isKnown };
const isTrue: Operator = { label: 'yes', test: (value) => value };

// Not LIKE, to which a % or _ in the text would be a wildcard.
const isText = taking('is', words, (value, text) => sql`${value} = ${text}`);
const contains = taking('contains', words, (value, text) => sql`instr(${value}, ${text}) > 0`);
const startsWith = taking('starts with', words, (value, text) => sql`instr(${value}, ${text}) = 1`);
const endsWith = taking(
  'ends with',
  words,
  (value, text) => sql`substr(${value}, ${-[...text].length}) = ${text}`,
);

const compare = (label: string, sign: string) =>
  taking(label, number, (value, other) => sql`${value} ${sql.raw(sign)} ${other}`);
const isOn = taking(
  'is on',
  day,
  (value, { start, end }) => sql`${value} between ${start} and ${end - 1}`,
);
// From the start of the hour: a test that moved with the clock would be a new column at each use.
const thisHour = () => Math.floor(Date.now() / HOUR) * HOUR;
const inTheLast = taking(
  'is in the last … days',
  days,
  (value, count) => sql`${value} >= ${thisHour() - count * DAY}`,
);

const BY_TYPE: Record<FieldType, Record<string, Operator>> = {
  text: {
    equals: isText,
    notEquals: not(isText, 'is not'),
    contains,
    notContains: not(contains, 'does not contain'),
    startsWith,
    notStartsWith: not(startsWith, 'does not start with'),
    endsWith,
    notEndsWith: not(endsWith, 'does not end with'),
    ...presence,
  },
  list: {
    includes: { ...isText, label: 'include' },
    notIncludes: not(isText, 'do not include'),
    isEmpty: not(isKnown, 'are empty'),
    isNotEmpty: { ...isKnown, label: 'are not empty' },
  },
  number: {
    equals: compare('is', '='),
    notEquals: not(compare('is', '='), 'is not'),
    greaterThan: compare('is more than', '>'),
    atLeast: compare('is at least', '>='),
    lessThan: compare('is less than', '<'),
    atMost: compare('is at most', '<='),
    ...presence,
  },
  date: {
    after: taking('is after', day, (value, { end }) => sql`${value} >= ${end}`),
    before: taking('is before', day, (value, { start }) => sql`${value} < ${start}`),
    equals: isOn,
    notEquals: not(isOn, 'is not on'),
    inTheLast,
    notInTheLast: not(inTheLast, 'is not in the last … days'),
    ...presence,
  },
  boolean: { isTrue, isFalse: not(isTrue, 'no') },
};

export function operatorsOf(type: FieldType): ReadonlyMap<string, Operator> {
  return new Map(Object.entries(BY_TYPE[type]));
}
