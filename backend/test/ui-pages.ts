import type { Page } from 'playwright-core';

/** Opens a signed-in page, and waits until it has all that it asked for. */
export async function visit(page: Page, path: string): Promise<void> {
  await page.goto(path, { waitUntil: 'networkidle' });
  await page.locator('main h1').first().waitFor();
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
