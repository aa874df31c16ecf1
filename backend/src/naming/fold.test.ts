import fc from 'fast-check';
import { expect, it } from 'vitest';
import { foldText } from './fold.js';

it.each([
  ['  Café-Crème:  L’Été! ', 'cafe creme lete'],
  ['Straße nach Łódź', 'strasse nach lodz'],
  ['İKİ Işık', 'iki isik'],
  ['Ｗｉｄｅ™', 'wide'],
  ['Тихий Ёж', 'тихии еж'],
  ['ガラスの港', 'ガラスの港'],
  ['유리 항구', '유리 항구'],
  ['किनारा', 'किनारा'],
  ['?!', ''],
])('folds %s to %s', (text, folded) => {
  expect(foldText(text)).toBe(folded);
  expect(foldText(text.normalize('NFD'))).toBe(folded);
});

it('folds any text once and for all, whichever way its accents are stored', () => {
  const property = fc.property(fc.string({ unit: 'grapheme' }), (text) => {
    const folded = foldText(text);
    expect(foldText(folded)).toBe(folded);
    expect(foldText(text.normalize('NFD'))).toBe(folded);
  });
  fc.assert(property, { seed: 1, numRuns: 1000, examples: [['ŉ'], ['ẚ']] });
});
