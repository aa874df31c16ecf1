import { once } from 'node:events';
import { createServer, request, type IncomingMessage } from 'node:http';
import { connect, type AddressInfo, type Socket } from 'node:net';
import { pipeline } from 'node:stream';
import { onTestFinished } from 'vitest';

/** How each of the proxies that cannot run here announces the prefix that it has stripped. */
const ANNOUNCEMENTS = {
  // Traefik repeats the prefix as configured, and appends to a header that is there already.
  traefik: (prefix: string) => (prefix ? { 'x-forwarded-prefix': `${prefix}, ${prefix}/` } : {}),
  ingress: (prefix: string) => ({ 'x-ingress-path': prefix, host: 'add-on:8099' }),
};

/** A stand-in for Traefik's stripPrefix or Home Assistant's ingress. It upgrades WebSockets. */
export async function startStrippingProxy(
  kind: keyof typeof ANNOUNCEMENTS,
  prefix: string,
  upstreamPort: number,
) {
  const upstream = { host: '127.0.0.1', port: upstreamPort };
  const requests: IncomingMessage[] = [];
  const sockets: Socket[] = [];
  const ignoreHangUp = () => undefined;

  const rewrite = ({ url = '', method, headers, socket }: IncomingMessage) => ({
    method,
    // A request for the bare prefix goes out as `/`, with no redirect.
    path: url.slice(prefix.length).replace(/^\/?/, '/'),
    headers: {
      ...headers,
      'x-forwarded-for': socket.remoteAddress,
      'x-forwarded-host': headers.host,
      'x-forwarded-proto': 'http',
      ...ANNOUNCEMENTS[kind](prefix),
    },
  });

  const server = createServer((incoming, response) => {
    requests.push(incoming);
    if (!incoming.url?.startsWith(prefix)) return void response.writeHead(404).end();
    const outgoing = request({ ...upstream, ...rewrite(incoming), agent: false }, (reply) =>
      pipeline(reply, response.writeHead(reply.statusCode!, reply.headers), ignoreHangUp),
    );
    incoming.pipe(outgoing.on('error', () => response.destroy()));
  });
  server.on('connection', (socket) => sockets.push(socket));
  server.on('upgrade', (incoming, socket) => {
    const { path, headers } = rewrite(incoming);
    const lines = Object.entries(headers).map(([name, value]) => `${name}: ${value}\r\n`);
    const tunnel = connect(upstream);
    tunnel.write(`GET ${path} HTTP/1.1\r\n${lines.join('')}\r\n`);
    pipeline(socket, tunnel, socket, ignoreHangUp);
  });

  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => {
    server.close();
    for (const socket of sockets) socket.destroy();
  });
  return { port: (server.address() as AddressInfo).port, requests };
}
