import fc from 'fast-check';
import { expect, it } from 'vitest';
import { parseCookieFile } from './cookie-file.js';

const HEADER = '# Netscape HTTP Cookie File';
const LINE = '#HttpOnly_.youtube.com\tTRUE\t/\tTRUE\t1900000000\tSID\thunter2';
const CLEAN = `${HEADER}\n${LINE}\n`;

it.each([
  ['a byte-order mark and CRLF', Buffer.from(`\ufeff${CLEAN.replaceAll('\n', '\r\n')}`)],
  ['UTF-16', Buffer.from(`\ufeff${CLEAN}`, 'utf16le')],
  ['no header', Buffer.from(` ${LINE} `)],
  ['spaces for tabs', Buffer.from(CLEAN.replaceAll('\t', '    '))],
  ['loose fields', Buffer.from(CLEAN.replace('TRUE', 'false').replace('000\t', '000.5\t'))],
])('reads a file with %s like a clean one', (_, bytes) => {
  expect(parseCookieFile(bytes).text).toBe(CLEAN);
});

it('keeps a cookie without a value or an expiry', () => {
  const { text } = parseCookieFile(Buffer.from('youtube.com\tFALSE\t/\tFALSE\t\tPREF\t'));
  expect(text).toContain('youtube.com\tFALSE\t/\tFALSE\t0\tPREF\t\n');
});

it.each([
  ['[{"value": "hunter2"}]', /is JSON/],
  [`${CLEAN}SID=hunter2; PREF=en`, /^Line 3 (?!.*hunter2)/],
  [HEADER, /holds no cookies/],
])('refuses %j without quoting it', (text, message) => {
  expect(() => parseCookieFile(Buffer.from(text))).toThrow(message);
});

const cookie = fc.tuple(
  fc.constantFrom('.youtube.com', 'a.test', '#HttpOnly_.a.test'),
  fc.constantFrom('TRUE', 'false'),
  fc.constant('/'),
  fc.constantFrom('TRUE', 'false'),
  fc.stringMatching(/^-?\d{1,25}(\.\d)?$/),
  fc.stringMatching(/^[\w#-]{1,8}$/),
  fc.stringMatching(/^([!-~é]+( [!-~]+)?)?$/),
);

it('keeps every value however the file was saved, and reads its own text unchanged', () => {
  const property = fc.property(
    fc.array(cookie, { minLength: 1, maxLength: 4 }),
    fc.constantFrom('\t', ' ', '    '),
    fc.constantFrom('\n', '\r\n', '\r'),
    fc.constantFrom('utf8', 'utf16le'),
    (cookies, gap, end, encoding) => {
      const saved = cookies.map((fields) => fields.join(gap)).join(end);
      const file = parseCookieFile(Buffer.from(saved, encoding));
      expect(file.cookies.map(({ value }) => value)).toEqual(cookies.map((fields) => fields[6]));
      expect(parseCookieFile(Buffer.from(file.text))).toEqual(file);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 300 });
});
