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
