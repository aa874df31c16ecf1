import { expect, test } from 'vitest';
import { fileText } from './file-text';

const TEXT = '{"name":"Cinéma für alle"}';
const utf16 = (text: string) => Buffer.from(text, 'utf16le');

test.each([
  ['UTF-8', Buffer.from(TEXT)],
  ['UTF-8 with a mark', Buffer.from(`\uFEFF${TEXT}`)],
  ['UTF-16 LE with a mark', utf16(`\uFEFF${TEXT}`)],
  ['UTF-16 BE with a mark', utf16(`\uFEFF${TEXT}`).swap16()],
  ['UTF-16 LE without a mark', utf16(TEXT)],
  ['UTF-16 BE without a mark', utf16(TEXT).swap16()],
  ['windows-1252', Buffer.from(TEXT, 'latin1')],
])('%s reads like a clean file', async (_, bytes) => {
  expect(await fileText(new Blob([bytes]))).toBe(TEXT);
});
