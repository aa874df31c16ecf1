import { ScriptFailure } from '../script.js';

/** Calls the API. A path is what follows `/api/v1/`. */
export function apiClient(url: string, apiKey: string) {
  return async <T>(method: string, path: string, body?: object): Promise<T> => {
    const response = await fetch(`${url}/api/v1/${path}`, {
      method,
      headers: { 'x-api-key': apiKey, 'content-type': 'application/json' },
      body: JSON.stringify(body),
    });
    const reply = await response.text();
    if (!response.ok) throw new ScriptFailure(`The server refused ${method} ${path}: ${reply}`);
    return (reply && JSON.parse(reply)) as T;
  };
}
