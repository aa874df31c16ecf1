import fc from 'fast-check';
import { expect, it } from 'vitest';
import { formatDuration, toMilliseconds } from './duration.js';

const UNITS = { w: 604_800_000, d: 86_400_000, h: 3_600_000, m: 60_000, s: 1000, ms: 1 };
const part = fc.tuple(fc.nat(999), fc.constantFrom(...Object.keys(UNITS)));
const parts = fc.array(part, { minLength: 1, maxLength: 4 });

it('adds up its parts however they are spaced, and reads what it formats', () => {
  const property = fc.property(parts, fc.constantFrom('', ' '), (parts, space) => {
    const total = parts.reduce((sum, [count, unit]) => sum + count * UNITS[unit], 0);
    expect(toMilliseconds(parts.flat().join(space).toUpperCase(), 'every')).toBe(total);
    expect(toMilliseconds(formatDuration(total), 'every')).toBe(total);
  });
  fc.assert(property, { seed: 1 });
});

it('refuses a number without a unit, wherever it stands', () => {
  const property = fc.property(parts, fc.nat(99), fc.nat(4), (parts, bare, at) => {
    const text = parts.map((each) => each.join('')).toSpliced(at, 0, String(bare));
    expect(() => toMilliseconds(text.join(' '), 'every')).toThrow('must be a duration');
  });
  fc.assert(property, { seed: 1 });
});
