import { json } from 'node:stream/consumers';
import type { Arr } from './arr.js';
import { sendJson, serveOnLoopback } from './loopback.js';

/** Puts the notification routes in front of a stand-in. It tests a webhook before it accepts it. */
export async function withWebhooks(arr: Arr) {
  let hook: { fields: { name: string; value: string }[] } | undefined;
  const field = (name: string) => hook!.fields.find((each) => each.name === name)!.value;
  const send = (event: object, password = field('password')) =>
    fetch(field('url'), {
      method: 'POST',
      headers: {
        authorization: `Basic ${btoa(`t:${password}`)}`,
        'content-type': 'application/json',
      },
      body: JSON.stringify(event),
    });

  const { origin, close } = await serveOnLoopback(async (request, response, { pathname }) => {
    if (!pathname.includes('/notification')) {
      const reply = await fetch(arr.url + pathname, { headers: { 'x-api-key': arr.apiKey } });
      return sendJson(response, await reply.json(), reply.status);
    }
    if (request.method === 'GET') return sendJson(response, [{ ...hook, id: 4 }]);
    hook = request.method === 'POST' ? ((await json(request)) as typeof hook) : undefined;
    // The real test event names a title that does not exist, under id 1.
    const accepted = !hook || (await send({ eventType: 'Test', movie: { id: 1 } })).ok;
    sendJson(response, {}, accepted ? 200 : 400);
  });
  return { url: origin, apiKey: arr.apiKey, send, field, isRegistered: () => Boolean(hook), close };
}
