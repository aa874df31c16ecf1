import { isUtf8 } from 'node:buffer';

const SNIFFED_BYTES = 512;
const UTF8_SEQUENCE_OR_STRAY =
  /(?:[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3})+|[\x80-\xff]/g;

/** Turns a file as people save it into text with LF line ends and no byte-order mark. */
export function decodeText(bytes: Uint8Array): string {
  return decode(bytes)
    .replace(/^\uFEFF+/, '')
    .replace(/\r+\n?/g, (ends) => '\n'.repeat(ends.endsWith('\n') ? 1 : ends.length));
}

/** If not, and it declares no code page, its letters beyond ASCII are only a guess. */
export function isUnicode(bytes: Uint8Array): boolean {
  return isUtf8(bytes) || (markedEncoding(bytes) ?? unmarkedUtf16(bytes)) !== null;
}

function decode(bytes: Uint8Array): string {
  const marked = markedEncoding(bytes) ?? unmarkedUtf16(bytes);
  if (marked) return decodeAs(marked, bytes);
  // Editors re-save as UTF-8 and leave the declaration, so the bytes are asked first.
  const text = decodeAs('utf-8', bytes);
  if (isUtf8(bytes)) return text;
  if (isMostlyValid(text)) return decodeMixed(bytes);
  return decodeAs(declaredEncoding(bytes) ?? 'windows-1252', bytes);
}

/** Text in a code page is hardly ever valid UTF-8, and one stray byte should not garble the rest. */
function isMostlyValid(text: string): boolean {
  const invalid = text.match(/\uFFFD/g)?.length ?? 0;
  const valid = text.match(/[^\p{ASCII}\uFFFD]/gu)?.length ?? 0;
  return valid >= invalid;
}

/** UTF-8 into which an older editor has typed a few windows-1252 bytes. */
function decodeMixed(bytes: Uint8Array): string {
  return Buffer.from(bytes)
    .toString('latin1')
    .replace(UTF8_SEQUENCE_OR_STRAY, (found) =>
      decodeAs(found.length > 1 ? 'utf-8' : 'windows-1252', Buffer.from(found, 'latin1')),
    );
}

function decodeAs(encoding: string, bytes: Uint8Array): string {
  // Unless it streams, Node reads windows-1252 as Latin-1 and loses the euro sign and curly quotes.
  const decoder = new TextDecoder(encoding);
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

function markedEncoding([first, second, third]: Uint8Array): string | null {
  if (first === 0xef && second === 0xbb && third === 0xbf) return 'utf-8';
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  if (first === 0xfe && second === 0xff) return 'utf-16be';
  return null;
}

/** In UTF-16 every ASCII character brings a zero byte, always on the same side. */
function unmarkedUtf16(bytes: Uint8Array): string | null {
  const head = bytes.subarray(0, SNIFFED_BYTES);
  let littleEndian = 0;
  let bigEndian = 0;
  for (let at = 0; at + 1 < head.length; at += 2) {
    if (head[at] !== 0 && head[at + 1] === 0) littleEndian++;
    if (head[at] === 0 && head[at + 1] !== 0) bigEndian++;
  }
  if (Math.max(littleEndian, bigEndian) <= head.length / 8) return null;
  return littleEndian > bigEndian ? 'utf-16le' : 'utf-16be';
}

/** The code page that an XML declaration names. Unicode has been ruled out by now. */
function declaredEncoding(bytes: Uint8Array): string | null {
  const head = String.fromCharCode(...bytes.subarray(0, SNIFFED_BYTES));
  const label = /^\s*<\?xml[^>]*\sencoding\s*=\s*["']([^"']+)["']/i.exec(head)?.[1];
  if (!label) return null;
  try {
    const { encoding } = new TextDecoder(label);
    return encoding.startsWith('utf-') ? null : encoding;
  } catch {
    return null;
  }
}
