import { apiUrl } from '../api/api';
import type { Transport, TransportListener } from './live-channel';

/** Opens one connection, and returns the function that closes it. */
export function openTransport(transport: Transport, listener: TransportListener): () => void {
  const source =
    transport === 'websocket'
      ? new WebSocket(apiUrl('live').href.replace(/^http/, 'ws'))
      : new EventSource(apiUrl('live/sse'));

  const listening = new AbortController();
  const { signal } = listening;
  const target: EventTarget = source;
  target.addEventListener(
    'message',
    (event) => listener.message((event as MessageEvent<string>).data),
    { signal },
  );
  target.addEventListener('error', listener.closed, { signal });
  target.addEventListener('close', listener.closed, { signal });

  return () => {
    listening.abort();
    source.close();
  };
}
