import { json } from 'node:stream/consumers';
import { expect, onTestFinished, test, vi } from 'vitest';
import { channelFromAppriseUrl } from '../src/notifications/apprise-url.js';
import { postFor } from '../src/notifications/requests.js';
import { channelSettingsSchema } from '../src/notifications/schemas.js';
import { send } from '../src/notifications/send.js';
import { sendJson, serveOnLoopback } from './stand-ins/loopback.js';
import { startServer } from './test-server.js';

const SECRET = 'sEcReT0123456789';
const notice = (subject: string) => ({
  event: 'downloaded' as const,
  subject,
  message: 'Saved',
  at: '',
});
const ended = (label: string, outcome = 'downloaded') => ({
  mediaId: 1,
  label,
  outcome,
  message: 'Saved',
});
const settingsOf = (type: string, url: string) => ({
  ...{ type, name: type, url, webhookUrl: `${url}/hook/${SECRET}`, batchSeconds: 0 },
  ...{
    token: type === 'telegram' ? `12:${SECRET}` : SECRET,
    topic: 'films',
    key: SECRET,
    chatId: '-7',
  },
});
const channelOf = (type: string, url: string) => channelSettingsSchema.parse(settingsOf(type, url));

/** Gives the replies in turn, and 200 after them. */
async function startService(...replies: [status: number, body?: object, retryAfter?: string][]) {
  const posts: { path: string; headers: object; body: unknown }[] = [];
  const service = await serveOnLoopback(async (request, response, url) => {
    posts.push({ path: url.pathname, headers: request.headers, body: await json(request) });
    const [status, body = {}, retryAfter] = replies.shift() ?? [200];
    if (retryAfter) response.setHeader('retry-after', retryAfter);
    sendJson(response, body, status);
  });
  onTestFinished(service.close);
  return { posts, origin: service.origin };
}

test.each([
  [
    'discord',
    `/hook/${SECRET}`,
    {},
    { allowed_mentions: { parse: [] }, embeds: [{ description: 'Ash: Saved' }] },
  ],
  ['ntfy', '/', { authorization: `Bearer ${SECRET}` }, { topic: 'films', message: 'Ash: Saved' }],
  ['gotify', '/message', { 'x-gotify-key': SECRET }, { message: 'Ash: Saved' }],
  [
    'telegram',
    `/bot12:${SECRET}/sendMessage`,
    {},
    { chat_id: '-7', text: 'Teasarr: Trailer downloaded\nAsh: Saved' },
  ],
  ['apprise', `/notify/${SECRET}`, {}, { body: 'Ash: Saved', type: 'success', format: 'text' }],
  ['webhook', `/hook/${SECRET}`, {}, { events: [{ event: 'downloaded', subject: 'Ash' }] }],
])('%s gets the request that it documents', async (type, path, headers, body) => {
  const { origin, posts } = await startService();
  expect(await send(channelOf(type, origin), [notice('Ash')])).toBeUndefined();
  expect(posts).toMatchObject([{ path, headers, body }]);
});

test.each([
  ['apprise', [204], { passing: false, message: expect.stringContaining('sent nothing') }],
  ['apprise', [424], { passing: false, message: expect.stringContaining('at least one') }],
  ['discord', [429, { retry_after: 1.5 }], { passing: true, retryAfterSeconds: 1.5 }],
  ['telegram', [429, { parameters: { retry_after: 7 } }], { passing: true, retryAfterSeconds: 7 }],
  ['ntfy', [503, {}, '9'], { passing: true, retryAfterSeconds: 9 }],
  ['gotify', [401], { passing: false, message: expect.stringContaining('Check the token') }],
  ['webhook', [307], { passing: false, message: expect.stringContaining('final address') }],
])('%s answering %j is a failure', async (type, reply, failure) => {
  const { origin } = await startService(reply);
  expect(await send(channelOf(type, origin), [notice('Ash')])).toMatchObject(failure);
});

test.each(['discord', 'ntfy', 'gotify', 'telegram', 'apprise'])(
  '%s gets no mention or link from a title, and nothing too long',
  (type) => {
    const notices = Array(500).fill(notice('@everyone <@1> <!here> [a](http://b) 映画'));
    const sent = JSON.stringify(postFor(channelOf(type, 'http://127.0.0.1'), notices).body);
    expect(sent).not.toMatch(/@everyone|<@|<!|\]\(|:\/\//);
    expect(sent).toMatch(/and \d+ more/);
    const { embeds, ...rest } = JSON.parse(sent);
    expect(
      Buffer.byteLength(embeds?.[0].description ?? rest.message ?? rest.text ?? rest.body),
    ).toBeLessThanOrEqual(4096);
  },
);

test('a batch of the chosen events survives a restart and a 429, and is sent as one', async () => {
  const { origin, posts } = await startService([429, { retry_after: 0.1 }]);
  const first = await startServer();
  await first.post('/notifications', {
    ...settingsOf('gotify', origin),
    events: ['downloaded', 'failed'],
  });
  first.server.app.scheduler.pauseQueue('notifications');
  for (const event of [ended('Ash'), ended('Birch', 'review'), ended('Cedar', 'failed')]) {
    await first.server.app.events.emit('download:ended', event);
  }
  await first.stop();
  expect(posts).toEqual([]);

  const second = await startServer({}, first.dataFolder, first.site);
  await vi.waitFor(
    async () => expect((await second.get('/notifications'))[0].lastSentAt).not.toBeNull(),
    15_000,
  );
  expect(posts).toHaveLength(2);
  expect(posts[1].body).toMatchObject({ title: 'Teasarr: 1 failed, 1 downloaded' });
});

test('a secret is kept on a change, but never shown or sent to a new address', async () => {
  const { origin, posts } = await startService([404, { description: `No /bot12:${SECRET}` }]);
  const teasarr = await startServer();
  const settings = settingsOf('telegram', origin);
  const { id } = await teasarr.post('/notifications', settings);
  await teasarr.server.app.siteBlock.begin('rate-limit', 'Too many requests.');
  await vi.waitFor(
    async () => expect((await teasarr.get('/notifications'))[0].lastError).toContain('404'),
    15_000,
  );
  await teasarr.settle();
  expect(posts[0].body.text).toContain('Downloads paused');
  const shown = JSON.stringify([
    await teasarr.get('/notifications'),
    await teasarr.get('/jobs'),
    teasarr.logged,
  ]);
  expect(shown).toContain('Notify telegram');
  expect(shown).not.toContain(SECRET);

  const change = (more: object) =>
    teasarr.call('PUT', `/notifications/${id}`, { ...settings, token: '', ...more });
  expect((await change({ url: `${origin}/elsewhere` })).status).toBe(400);
  expect((await change({ name: 'Family' })).status).toBe(200);
  await teasarr.post(`/notifications/${id}/test`);
  expect(posts[1].path).toContain(SECRET);
});

test.each([
  ['discord://12/AbC', { webhookUrl: 'https://discord.com/api/webhooks/12/AbC' }],
  ['tgram://12:AbC/-7:3', { token: '12:AbC', chatId: '-7', threadId: '3' }],
  ['ntfy://Films', { url: 'https://ntfy.sh', topic: 'Films' }],
  ['ntfys://me:pw@nas:8/films', { url: 'https://nas:8', topic: 'films', token: 'me:pw' }],
  ['gotify://nas/push/AbC', { url: 'http://nas/push', token: 'AbC' }],
])('%s becomes a channel', (url, channel) => {
  expect(channelFromAppriseUrl(url)).toMatchObject(channel);
});

test.each(['slack://a/b/c', 'tgram://12:AbC/1/2', 'nonsense'])('%s has no native form', (url) => {
  expect(channelFromAppriseUrl(url)).toBeUndefined();
});
