import { z } from 'zod';
import { Problem } from '../../problem.js';
import { printable } from '../printable.js';

const text = z
  .union([z.string(), z.number()], { error: ({ input }) => (input ? 'must be text' : 'is needed') })
  .transform((value) => String(value).trim())
  .refine((value) => value !== '', 'is empty');
/** A bare number means seconds: nobody who types `interval: 60` wants milliseconds. */
const duration = text.transform((value) => (/^[\d.]+$/.test(value) ? `${value}s` : value));
const whole = text.refine((value) => /^-?\d+$/.test(value), 'must be a whole number');
const truth = z.preprocess((value) => String(value).trim(), z.stringbool('must be true or false'));

const optional = {
  id: text,
  name: text,
  cron: text,
  interval: duration,
  at: text,
  timezone: text,
  args: z.array(z.unknown(), 'must be an array, such as ["a", 1]'),
  kwargs: z.record(z.string(), z.unknown(), 'must be an object, such as {"flag": true}'),
  executor: text,
  queue: text,
  priority: whole.transform(Number),
  timeout: duration,
  retries: whole.transform(Number),
  backoff: duration,
  maxOverlap: whole.transform(Number),
  catchUp: truth,
};
const schema = z.object(optional).partial().extend({ handler: text });

export type Fields = z.output<typeof schema>;

const NAMES = Object.keys(schema.shape);
const SPELLINGS = new Map([
  ...NAMES.map((name) => [plainKey(name), name] as const),
  ['callable', 'handler'],
  ['func', 'handler'],
  ['every', 'interval'],
]);

/** So that `catchUp`, `catch_up` and `Catch-Up` are one key. */
export function plainKey(key: string): string {
  return key.toLowerCase().replace(/[\s_-]/g, '');
}

export function readFields(job: unknown, label: (field: string) => string): Fields {
  if (typeof job !== 'object' || job === null || Array.isArray(job)) {
    throw new Problem('invalid', 'A job must be a set of fields, such as handler and cron.');
  }
  const given = new Map<string, unknown>();
  for (const [key, value] of Object.entries(job)) {
    const name = SPELLINGS.get(plainKey(key));
    const quoted = `"${printable(key)}"`;
    if (!name) throw new Problem('invalid', `${quoted} is not a field. Use ${NAMES.join(', ')}.`);
    if (given.has(name)) throw new Problem('invalid', `${label(name)} is given twice.`);
    if (value != null) given.set(name, value);
  }
  const { data, error } = schema.safeParse(Object.fromEntries(given));
  if (data) return data;
  const faults = error.issues.map(({ path, message }) => `${label(String(path[0]))} ${message}.`);
  throw new Problem('invalid', faults.join(' '));
}
