import { expect, it } from 'vitest';
import { languagesFor } from './browser-languages';

it.each([
  [['de-AT', 'de', 'en-US'], 'de,en,original,any'],
  [['nb-NO', 'nn', 'ast', 'sv', 'da', 'en'], 'no,sv,da,original,any'],
  [[], 'original,any'],
])('turns a browser’s %j into %s', (tags, languages) => {
  expect(languagesFor(tags).join()).toBe(languages);
});
