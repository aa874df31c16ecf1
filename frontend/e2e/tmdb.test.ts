import { expect, it, onTestFinished } from 'vitest';
import { startTmdb } from '../../backend/test/stand-ins/tmdb.js';
import { startServer } from '../../backend/test/test-server.js';
import { openBrowser } from './browser.js';

it('credits TMDB, and refuses, saves and removes a key', async () => {
  const tmdb = await startTmdb();
  onTestFinished(() => tmdb.close());
  const server = await startServer({ WEBUI_DISABLE_AUTH: 'true', TMDB_URL: tmdb.url });
  const { page } = await openBrowser(`${server.origin}/`);
  const press = (name: string) => page.getByRole('button', { name, exact: true }).click();
  const field = page.getByLabel('API key or read access token');
  await page.goto('settings/tmdb');
  await page.getByText('is not endorsed, certified, or otherwise approved by TMDB.').waitFor();

  await field.fill('f'.repeat(32));
  await press('Test and save');
  await page.getByText('TMDB refused the key.').waitFor();
  expect(server.settings.current.tmdbApiKey).toBe('');

  await field.fill(` Bearer ${tmdb.token} `);
  await press('Test and save');
  await page.getByText('A key is saved.').waitFor();
  expect(server.settings.current.tmdbApiKey).toBe(tmdb.token);
  const shown = await server.get('/settings');
  expect(shown.hasTmdbKey).toBe(true);
  expect(JSON.stringify([shown, server.logged])).not.toContain(tmdb.token);

  await press('Remove');
  await press('Remove key');
  await page.getByText('A key is saved.').waitFor({ state: 'detached' });
  expect(server.settings.current.tmdbApiKey).toBe('');
});
