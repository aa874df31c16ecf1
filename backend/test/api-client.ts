export const API_KEY = 'test-key-0123456789abcdef01234567';

/** Calls the API as a script would. */
export function apiClient(origin: string) {
  async function call(method: string, path: string, body?: unknown) {
    const response = await fetch(`${origin}/api/v1${path}`, {
      method,
      headers: { 'x-api-key': API_KEY, 'content-type': 'application/json' },
      body: body === undefined ? undefined : JSON.stringify(body),
    });
    const text = await response.text();
    return { status: response.status, headers: response.headers, body: text && JSON.parse(text) };
  }

  async function succeed(method: string, path: string, body?: unknown) {
    const reply = await call(method, path, body);
    if (reply.status >= 300) throw new Error(`${method} ${path}: ${JSON.stringify(reply.body)}`);
    return reply.body;
  }

  const get = (path: string) => succeed('GET', path);
  const titles = async () => (await get('/media?limit=1000')).items;
  return {
    origin,
    call,
    get,
    /** Fetches an address that a reply gave, such as a poster's. */
    fetch: (url: string, headers = {}) =>
      fetch(`${origin}/${url}`, { headers: { 'x-api-key': API_KEY, ...headers } }),
    post: (path: string, body?: unknown) => succeed('POST', path, body),
    patch: (path: string, body: unknown) => succeed('PATCH', path, body),
    titles,
    title: async (name: string) =>
      get(`/media/${(await titles()).find(({ title }) => title === name).id}`),
    statuses: async () =>
      Object.fromEntries((await titles()).map(({ title, status }) => [title, status])),
  };
}

export function folderConnection(path: string, kind = 'movie') {
  return { name: `Folder of ${kind}`, type: 'folder', path, kind };
}

export function arrConnection(type: string, arr: { url: string; apiKey: string }, more = {}) {
  return { name: type, type, url: arr.url, apiKey: arr.apiKey, ...more };
}
