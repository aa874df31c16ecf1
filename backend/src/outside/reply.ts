import type { IncomingMessage } from 'node:http';
import { formatSize } from '../files/size.js';
import { Problem } from '../problem.js';

/** An outside service's answer. Its body can be read once. */
export class Reply {
  readonly status: number;
  readonly ok: boolean;
  readonly headers = new Headers();

  constructor(
    private readonly message: IncomingMessage,
    private readonly maxBytes: number,
    private readonly explain: (error: unknown) => unknown,
  ) {
    this.status = message.statusCode ?? 0;
    this.ok = this.status >= 200 && this.status < 300;
    for (const [name, value] of Object.entries(message.headers)) {
      this.headers.set(name, String(value));
    }
  }

  /** Retry-After is either seconds or a date. */
  get retryAfterSeconds(): number | undefined {
    const value = this.headers.get('retry-after') ?? '';
    const seconds = /^[\d.]+$/.test(value)
      ? Number(value)
      : (Date.parse(value) - Date.now()) / 1000;
    return Number.isNaN(seconds) ? undefined : Math.max(0, Math.ceil(seconds));
  }

  async *stream(): AsyncGenerator<Buffer> {
    let size = 0;
    try {
      this.refuseIfOver(Number(this.headers.get('content-length')));
      for await (const chunk of this.message as AsyncIterable<Buffer>) {
        size += chunk.length;
        this.refuseIfOver(size);
        yield chunk;
      }
    } catch (error) {
      throw error instanceof Problem ? error : this.explain(error);
    }
  }

  async bytes(): Promise<Buffer> {
    const chunks: Buffer[] = [];
    for await (const chunk of this.stream()) chunks.push(chunk);
    return Buffer.concat(chunks);
  }

  async json(): Promise<unknown> {
    const text = new TextDecoder().decode(await this.bytes());
    try {
      return JSON.parse(text);
    } catch {
      throw badReply('is not JSON');
    }
  }

  /** Frees the socket when the body is of no interest. */
  discard(): void {
    this.message.destroy();
  }

  private refuseIfOver(size: number): void {
    if (size <= this.maxBytes) return;
    this.discard();
    throw badReply(`is over ${formatSize(this.maxBytes)}`);
  }
}

function badReply(fault: string): Problem {
  return new Problem('unavailable', `The service’s reply ${fault}.`, { code: 'bad-reply' });
}
