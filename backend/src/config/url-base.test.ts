import fc from 'fast-check';
import { expect, it } from 'vitest';
import { normalisePrefix } from './url-base.js';

it('gives a prefix that it takes again unchanged, and that a browser leaves as it is', () => {
  const text = fc.string({ unit: fc.constantFrom(...'a/./~ %\\', '..', 'b'.repeat(100)) });
  const property = fc.property(text, (text) => {
    const prefix = normalisePrefix(text);
    fc.pre(prefix !== undefined);
    expect(normalisePrefix(prefix)).toBe(prefix);
    expect(new URL(`${prefix}/`, 'http://nas.test').href).toBe(`http://nas.test${prefix}/`);
  });
  fc.assert(property, { seed: 1, examples: [['b'.repeat(199)], ['b'.repeat(200)]] });
});
