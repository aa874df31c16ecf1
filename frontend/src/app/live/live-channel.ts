import type { LiveEvent } from '../api/types';

export type Transport = 'websocket' | 'sse';

export interface TransportListener {
  message: (data: string) => void;
  closed: () => void;
}

export interface ChannelOptions {
  open: (transport: Transport, listener: TransportListener) => () => void;
  memory: Pick<Storage, 'getItem' | 'setItem'>;
  /** Asked before each retry, so that a server that is down or wants a sign-in is not dialled. */
  ready: () => Promise<boolean>;
  onEvent: (event: LiveEvent) => void;
  /** The transport that has greeted, or null when the connection is lost. */
  onState: (transport: Transport | null) => void;
}

const MEMORY_KEY = 'teasarr.live-transport';
const GREETING_MS = 5_000;
/** Two missed heartbeats, which come every 20 seconds. */
const SILENCE_MS = 50_000;
const LONGEST_RETRY_MS = 15_000;

/** Keeps one live connection open. Many proxies do not upgrade WebSockets, hence the fallback. */
export class LiveChannel {
  private close: (() => void) | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private failures = 0;
  private socketHasGreeted = false;

  constructor(private readonly options: ChannelOptions) {}

  start(): void {
    this.connect(this.options.memory.getItem(MEMORY_KEY) === 'sse' ? 'sse' : 'websocket');
  }

  /** Forgets that sockets failed, as the proxy may have been mended since. */
  startAfresh(): void {
    this.options.memory.setItem(MEMORY_KEY, 'websocket');
    this.start();
  }

  stop(): void {
    clearTimeout(this.timer);
    this.close?.();
    this.close = this.timer = undefined;
  }

  private connect(transport: Transport): void {
    this.stop();
    let greeted = false;
    const closed = (): void => {
      if (transport === 'websocket' && !greeted) this.connect('sse');
      else this.retryLater();
    };
    const message = (data: string): void => {
      const event = JSON.parse(data) as LiveEvent;
      if (event.type === 'hello') {
        greeted = true;
        this.noteGreeting(transport);
      }
      this.after(SILENCE_MS, closed);
      this.options.onEvent(event);
    };
    this.after(GREETING_MS, closed);
    this.close = this.options.open(transport, { message, closed });
  }

  private noteGreeting(transport: Transport): void {
    this.failures = 0;
    // A socket that once worked failed by chance, perhaps in a restart: try it again next time.
    if (transport === 'websocket') this.socketHasGreeted = true;
    else if (!this.socketHasGreeted) this.options.memory.setItem(MEMORY_KEY, 'sse');
    this.options.onState(transport);
  }

  private retryLater(): void {
    this.stop();
    this.options.onState(null);
    this.after(Math.min(500 * 2 ** this.failures++, LONGEST_RETRY_MS), async () => {
      const { timer } = this;
      const ready = await this.options.ready();
      if (this.timer !== timer) return;
      if (ready) this.start();
      else this.retryLater();
    });
  }

  private after(milliseconds: number, action: () => unknown): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(action, milliseconds);
  }
}
