import { expect, it } from 'vitest';
import { readProfileFile } from './profile-file.js';

it.each([
  ['a trailing comma', '\r\n{\r\n"name": "A",\r\n}', /^The file is not JSON: .* at line 4\.$/],
  ['a Markdown fence', '```json\n{"name": "A"}\n```', /^The file is not JSON: .*`.*\.$/],
  ['deep nesting', '['.repeat(100_000) + ']'.repeat(100_000), /nothing was imported/],
])('refuses %s in one line', async (_, text, message) => {
  await expect(readProfileFile(text)).rejects.toThrow(message);
});
