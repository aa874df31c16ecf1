import fc from 'fast-check';
import { expect, it } from 'vitest';
import { readJsonArray } from './json-array.js';

async function read(text: string, chunkSize = 3) {
  const bytes = Buffer.from(text);
  async function* chunks() {
    for (let at = 0; at < bytes.length; at += chunkSize) yield bytes.subarray(at, at + chunkSize);
  }
  const elements = [];
  for await (const batch of readJsonArray(chunks())) elements.push(...batch);
  return elements;
}

const tricky = fc.string({ unit: fc.constantFrom('\\', '"', ',', ']', '{', 'é', '映', '🎬') });
const arrays = fc.array(fc.oneof(fc.jsonValue({ maxDepth: 2 }), tricky), { maxLength: 6 });

it('agrees with JSON.parse wherever the chunks end', async () => {
  const property = fc.asyncProperty(
    arrays,
    fc.integer({ min: 1, max: 40 }),
    async (array, size) => {
      const text = JSON.stringify(array, null, size % 2);
      expect(await read(`\uFEFF${text}\r\n`, size)).toEqual(JSON.parse(text));
    },
  );
  await fc.assert(property, { seed: 1 });
});

it('never takes part of a list for the whole', async () => {
  const property = fc.asyncProperty(arrays, fc.nat(), async (array, cut) => {
    const text = JSON.stringify(array);
    await expect(read(text.slice(0, cut % text.length))).rejects.toThrow(SyntaxError);
  });
  await fc.assert(property, { seed: 2 });
});

it.each(['{"a":1}', '<html>', '[1,]', '[1][2]', '[1}'])('refuses %s', async (text) => {
  await expect(read(text)).rejects.toThrow(SyntaxError);
});
