import { setImmediate } from 'node:timers/promises';

const [SPACE, QUOTE, BACKSLASH, COMMA] = [0x20, 0x22, 0x5c, 0x2c];
const [OPEN_ARRAY, CLOSE_ARRAY, OPEN_OBJECT, CLOSE_OBJECT] = [0x5b, 0x5d, 0x7b, 0x7d];
/** White space, and the bytes of a byte-order mark. */
const PADDING = new Set([0x20, 0x09, 0x0a, 0x0d, 0xef, 0xbb, 0xbf]);

const MAX_ELEMENT_BYTES = 16_000_000;

/**
 * Yields the elements of one huge JSON array, a chunk's worth at a time, and throws a SyntaxError
 * unless the array is whole. It only finds where elements end and leaves the parsing to
 * `JSON.parse`, so it needs no tokeniser written in JavaScript.
 */
export async function* readJsonArray(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<unknown[]> {
  const splitter = new Splitter();
  for await (const chunk of chunks) {
    yield splitter.push(Buffer.from(chunk.buffer, chunk.byteOffset, chunk.byteLength));
    // A fast sender would otherwise have megabytes parsed between two turns of the event loop.
    await setImmediate();
  }
  if (!splitter.closed) throw new SyntaxError('the list was cut off');
}

class Splitter {
  closed = false;
  private depth = 0;
  private inString = false;
  /** The last chunk ended on a backslash, so the next one's first byte is escaped. */
  private escaped = false;
  private started = false;
  private partial: Buffer[] = [];
  private partialBytes = 0;

  push(chunk: Buffer): unknown[] {
    const elements: unknown[] = [];
    let { depth } = this;
    let start = 0;
    let at = this.inString ? this.skipString(chunk, this.escaped ? 1 : 0) + 1 : 0;

    for (const { length } = chunk; at < length; at++) {
      const byte = chunk[at] as number;
      if (byte === SPACE) {
        continue;
      } else if (depth === 0) {
        if (PADDING.has(byte)) continue;
        if (byte !== OPEN_ARRAY || this.closed) throw new SyntaxError('it is not a list');
        depth = 1;
        start = at + 1;
      } else if (byte === QUOTE) {
        at = this.skipString(chunk, at + 1);
      } else if (byte === OPEN_OBJECT || byte === OPEN_ARRAY) {
        depth++;
      } else if (depth > 1) {
        if (byte === CLOSE_OBJECT || byte === CLOSE_ARRAY) depth--;
      } else if (byte === COMMA || byte === CLOSE_ARRAY) {
        const text = this.take(chunk.subarray(start, at));
        this.closed = byte === CLOSE_ARRAY;
        if (this.started || !this.closed || text.trim() !== '') elements.push(JSON.parse(text));
        this.started = true;
        start = at + 1;
        if (this.closed) depth = 0;
      }
    }

    this.depth = depth;
    if (depth > 0) this.keep(chunk.subarray(start));
    return elements;
  }

  /** Returns the place of the closing quote, which is past the chunk if the string goes on. */
  private skipString(chunk: Buffer, from: number): number {
    const { length } = chunk;
    let at = from;
    for (; at < length; at++) {
      const byte = chunk[at];
      if (byte === QUOTE) break;
      if (byte === BACKSLASH) at++;
    }
    this.inString = at >= length;
    this.escaped = at > length;
    return at;
  }

  private keep(bytes: Buffer): void {
    this.partial.push(bytes);
    this.partialBytes += bytes.length;
    if (this.partialBytes > MAX_ELEMENT_BYTES) throw new SyntaxError('one record is over 16 MB');
  }

  private take(end: Buffer): string {
    const whole = this.partial.length === 0 ? end : Buffer.concat([...this.partial, end]);
    this.partial = [];
    this.partialBytes = 0;
    return whole.toString();
  }
}
