import { randomUUID } from 'node:crypto';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Browser, BrowserContextOptions, Page, Request } from 'playwright-core';
import { apiClient } from '../scripts/demo/api-client.js';
import { startServer } from '../scripts/demo/server.js';
import { launchChromium } from '../test/chromium.js';
import { rounded, type Figure } from './figures.js';
import { startGeneratedLibrary } from './generated-library.js';

const TITLES = 100_000;
const TARGETS = { codeBytes: 250_000, jsonBytes: 100_000, growth: 1.1 };
const CODE = ['script', 'stylesheet', 'font'];
const TILE = 'app-poster-card';
const SCROLL = { steps: 60, pixels: 3000 };
const ADMIN = { WEBUI_USERNAME: 'bench', WEBUI_PASSWORD: randomUUID() };

/** What a browser with an empty cache is sent, and holds, for a library of 100,000 films. */
export async function benchUi(folder: string): Promise<Figure[]> {
  const library = await startGeneratedLibrary({ count: TITLES, root: join(folder, 'films') });
  const API_KEY = randomUUID();
  const settings = {
    ...ADMIN,
    API_KEY,
    APP_DATA_DIR: join(folder, 'data'),
    DOWNLOADS_ENABLED: 'false',
  };
  const undo: (() => Promise<void>)[] = [library.close];
  try {
    const server = await startServer(settings);
    undo.push(server.stop);
    await fill(apiClient(server.url, API_KEY), library.connection);
    const browser = await launchChromium();
    undo.push(() => browser.close());
    // As on a LAN: over plain http, browsers accept Brotli only from localhost.
    return await measure(browser, `http://teasarr.test:${new URL(server.url).port}/`);
  } finally {
    for (const step of undo.reverse()) await step();
  }
}

async function fill(api: ReturnType<typeof apiClient>, connection: object): Promise<void> {
  const total = async (path: string) => (await api<{ total: number }>('GET', path)).total;
  await api('POST', 'connections', connection);
  do await sleep(1000);
  while ((await total('jobs?status=queued')) + (await total('jobs?status=running')) > 0);
  const synced = await total('media?limit=1');
  if (synced !== TITLES) throw new Error(`The sync gave ${synced} titles of ${TITLES}.`);
}

async function measure(browser: Browser, baseURL: string): Promise<Figure[]> {
  const viewer = { baseURL, viewport: { width: 1440, height: 900 } };
  const login = await coldLoad(browser, viewer, 'login', 'form');
  await login.page.getByLabel('User name').fill(ADMIN.WEBUI_USERNAME);
  await login.page.getByLabel('Password').fill(ADMIN.WEBUI_PASSWORD);
  await login.page.keyboard.press('Enter');
  await login.page.locator('[data-live]').waitFor();
  const signedIn = { ...viewer, storageState: await login.page.context().storageState() };
  await login.page.close();
  const home = await coldLoad(browser, signedIn, './', 'app-home-page');
  await home.page.close();
  const movies = await coldLoad(browser, signedIn, 'movies', TILE);

  const kB = (bytes: number) => `${rounded(bytes / 1000)} kB`;
  const worst = Math.max(login.code, home.code, movies.code);
  return [
    {
      name: 'Script, style and fonts, first load',
      value: kB(worst),
      beside: `sign-in ${kB(login.code)}, Home ${kB(home.code)}, Movies ${kB(movies.code)}`,
      target: { text: `at most ${kB(TARGETS.codeBytes)}`, met: worst <= TARGETS.codeBytes },
    },
    {
      name: `JSON on opening ${rounded(TITLES)} titles`,
      value: kB(movies.json),
      beside: `${kB(movies.unpackedJson)} unpacked`,
      target: { text: `under ${kB(TARGETS.jsonBytes)}`, met: movies.json < TARGETS.jsonBytes },
    },
    await scrolling(movies.page),
  ];
}

/** Counts headers too, and whatever the page fetches ahead once it is idle. */
async function coldLoad(
  browser: Browser,
  viewer: BrowserContextOptions,
  path: string,
  awaited: string,
) {
  const page = await browser.newPage(viewer);
  const requests: Request[] = [];
  page.on('requestfinished', (request) => requests.push(request));
  await page.goto(path);
  await page.locator(awaited).first().waitFor();
  for (let seen = -1; seen !== requests.length; await sleep(2000)) seen = requests.length;

  const bytes = { code: 0, json: 0, unpackedJson: 0 };
  for (const request of [...requests]) {
    const { responseBodySize, responseHeadersSize } = await request.sizes();
    if (CODE.includes(request.resourceType())) bytes.code += responseBodySize + responseHeadersSize;
    if (request.resourceType() !== 'fetch') continue;
    bytes.json += responseBodySize + responseHeadersSize;
    bytes.unpackedJson += (await (await request.response())?.body())?.length ?? 0;
  }
  return { page, ...bytes };
}

async function scrolling(page: Page): Promise<Figure> {
  const counts: number[] = [];
  const seen = new Set<string>();
  const tiles = await page.locator(TILE).count();
  await page.mouse.move(800, 600);
  for (let step = 0; step < SCROLL.steps; step++) {
    await page.mouse.wheel(0, SCROLL.pixels);
    await sleep(400);
    await page.locator(TILE).first().waitFor();
    for (const text of await page.locator(TILE).allTextContents()) seen.add(text);
    counts.push(await page.locator('*').count());
  }
  if (seen.size < 10 * tiles) throw new Error(`Scrolling showed only ${seen.size} titles.`);
  // The count swings by a row with where the window stops, so the peaks are compared.
  const [early, most] = [Math.max(...counts.slice(0, SCROLL.steps / 2)), Math.max(...counts)];
  return {
    name: `Elements, scrolling ${rounded(SCROLL.steps * SCROLL.pixels)} px`,
    value: `at most ${most}`,
    beside: `${early} in the first half; ${seen.size} titles seen`,
    target: { text: `within ${TARGETS.growth} times`, met: most <= TARGETS.growth * early },
  };
}
