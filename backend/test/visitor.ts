import { request, type IncomingHttpHeaders } from 'node:http';
import { text } from 'node:stream/consumers';

export interface Reply {
  status: number;
  headers: IncomingHttpHeaders;
  body: any;
  /** The `name=value` of the first cookie that was set. */
  cookie: string;
}

/** Sends exactly these headers and this path, which `fetch` would tidy or refuse. */
export function visit(
  port: number,
  line: string,
  { body, ...headers }: { body?: object; [header: string]: unknown } = {},
): Promise<Reply> {
  const [method, path] = line.split(' ');
  const all = { ...(body && { 'content-type': 'application/json' }), ...headers };
  return new Promise((resolve, reject) => {
    const options = { host: '127.0.0.1', port, method, path, agent: false };
    request({ ...options, headers: all }, async (response) => {
      const isJson = method !== 'HEAD' && response.headers['content-type']?.includes('json');
      const content = await text(response);
      resolve({
        status: response.statusCode!,
        headers: response.headers,
        body: isJson ? JSON.parse(content) : content,
        cookie: response.headers['set-cookie']?.[0].split(';')[0] ?? '',
      });
    })
      .on('error', reject)
      .end(body && JSON.stringify(body));
  });
}
