import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { decodeText } from './decode.js';

const TEXT = 'title=Café “Zürich” 5 €\n';
const utf16 = (text: string) => Buffer.from(text, 'utf16le');
const latin1 = (text: string) => Buffer.from(text, 'latin1');

describe('decodeText', () => {
  it.each([
    ['UTF-8', Buffer.from(TEXT)],
    ['UTF-8 with a mark', Buffer.from(`\uFEFF${TEXT}`)],
    ['UTF-16 LE with a mark', utf16(`\uFEFF${TEXT}`)],
    ['UTF-16 BE with a mark', utf16(`\uFEFF${TEXT}`).swap16()],
    ['UTF-16 LE without a mark', utf16(TEXT)],
    ['UTF-16 BE without a mark', utf16(TEXT).swap16()],
    ['windows-1252', latin1('title=Café \x93Zürich\x94 5 \x80\n')],
    ['CRLF', Buffer.from(TEXT.replace('\n', '\r\n'))],
    ['CR', Buffer.from(TEXT.replace('\n', '\r'))],
  ])('reads %s like a clean file', (_, bytes) => {
    expect(decodeText(bytes)).toBe(TEXT);
  });

  it('uses the code page that an XML declaration names', () => {
    const bytes = latin1('<?xml version="1.0" encoding="windows-1251"?><a>\xcc\xe8\xf0</a>');
    expect(decodeText(bytes)).toContain('<a>Мир</a>');
  });

  it.each(['ISO-8859-1', 'UTF-16', 'no-such'])('sees through a false declaration of %s', (name) => {
    const text = `<?xml version="1.0" encoding="${name}"?><a>é</a>`;
    expect(decodeText(Buffer.from(text))).toBe(text);
    expect(decodeText(latin1(text))).toBe(text);
  });

  it('reads a stray windows-1252 byte in a UTF-8 file', () => {
    expect(decodeText(Buffer.concat([Buffer.from(TEXT), latin1('ë')]))).toBe(`${TEXT}ë`);
  });

  it('reads an empty file', () => {
    expect(decodeText(new Uint8Array())).toBe('');
  });
});

it('gives back any text that was saved as Unicode', () => {
  const letter = fc.oneof(fc.constantFrom('\uFFFD', 'é', '\n'), fc.string({ unit: 'grapheme' }));
  const property = fc.property(fc.string({ unit: letter }), (text) => {
    const marked = Buffer.from(`\uFEFF${text}`, 'utf16le');
    for (const bytes of [Buffer.from(text), marked, Buffer.from(marked).swap16()]) {
      expect(decodeText(bytes)).toBe(text);
    }
  });
  fc.assert(property, { seed: 1 });
});
