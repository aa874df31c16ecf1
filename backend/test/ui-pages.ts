import { setTimeout as sleep } from 'node:timers/promises';
import type { Page, Request } from 'playwright-core';

/** An answer may lead to another request, but within this time. */
const QUIET_MS = 200;
const ENDLESS = ['media', 'eventsource'];

/** Opens a signed-in page, and waits until it has all that it asked for. */
export async function visit(page: Page, path: string): Promise<void> {
  const requests: Request[] = [];
  const note = (request: Request) =>
    ENDLESS.includes(request.resourceType()) || requests.push(request);
  await page.goto(path, { waitUntil: 'commit' });
  page.on('request', note);
  await page.locator('[data-live] main h1').first().waitFor({ state: 'attached' });
  do {
    await Promise.all(requests.splice(0).map((request) => request.response()));
    await page.getByRole('status', { name: 'Loading' }).first().waitFor({ state: 'detached' });
    await sleep(QUIET_MS);
  } while (requests.length > 0);
  page.off('request', note);
}

/** Every page that the navigation and the settings link to, and one of each kind that has an id. */
export async function listPages(page: Page): Promise<string[]> {
  await visit(page, 'settings');
  const links = await page.locator('nav a[href]').all();
  const linked = await Promise.all(links.map((link) => link.getAttribute('href')));
  const paths = linked.filter((path) => path !== null).filter((path) => path !== '/settings');

  for (const [kind, path] of Object.entries({ movie: 'movies', series: 'series' })) {
    const reply = await page.request.get(`api/v1/media?kind=${kind}&status=downloaded&limit=1`);
    const { items } = (await reply.json()) as { items: { id: number }[] };
    paths.push(...items.map(({ id }) => `/${path}/${id}`));
  }
  return [...new Set([...paths, '/settings/profiles/1', '/nowhere'])];
}
