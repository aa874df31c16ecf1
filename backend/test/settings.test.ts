import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { startServer } from './test-server.js';

it('saves settings as they were meant, and refuses those that would lock the owner out', async () => {
  const teasarr = await startServer({ WEBUI_PASSWORD: 'a long password' });
  const refusal = async (change) => {
    const { status, body } = await teasarr.call('PATCH', '/settings', change);
    return `${status} ${JSON.stringify(body)}`;
  };

  const change = { umask: '022', serverUrl: 'http://nas:7889', historyDays: 9 };
  expect(await teasarr.patch('/settings', change)).toMatchObject(change);
  expect(readFileSync(teasarr.settings.file, 'utf8')).toMatch(/UMASK=['"]?022/);
  expect(await refusal({ host: 'not here' })).toMatch(/^4.*an address of this machine/);
  expect(await refusal({ serverUrl: 'nas:7889' })).toMatch(/^4.*SERVER_URL must be an address/);
  expect(await refusal({ ytdlpPath: '/none' })).toMatch(/^4.*ytdlpPath/);

  expect(await refusal({ authDisabled: true })).toMatch(/^4.*not the current password/);
  expect(await refusal({ authProxies: '127.0.0.1', currentPassword: 'wrong' })).toMatch(/^4/);
  expect(teasarr.settings.current).toMatchObject({ authDisabled: false, authProxies: '' });
  await teasarr.patch('/settings', { authDisabled: true, currentPassword: 'a long password' });
  expect(teasarr.settings.current.authDisabled).toBe(true);
});

it('gives the end of quiet hours as an instant, and the licences of its packages', async () => {
  const teasarr = await startServer({ TZ: 'Asia/Tokyo' });
  const hour = new Date().setUTCMinutes(0, 0, 0);
  const inTokyo = (hours) => (new Date(hour).getUTCHours() + 9 + hours) % 24;
  await teasarr.patch('/settings', { quietHours: `${inTokyo(-1)}-${inTokyo(2)}` });
  expect((await teasarr.get('/system')).quietEndsAt).toBe(new Date(hour + 7_200_000).toISOString());

  const licences = await (await teasarr.fetch('api/v1/system/licences')).text();
  expect(licences).toMatch(/^teasarr \S+ \(MIT\)\n\nMIT License/);
  // Fastify's router, which is no direct dependency.
  expect(licences).toMatch(/^find-my-way \S+ \(MIT\)$/m);
});
