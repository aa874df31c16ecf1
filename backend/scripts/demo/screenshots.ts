import { mkdir } from 'node:fs/promises';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import type { Browser, Page } from 'playwright-core';
import { launchChromium } from '../../test/chromium.js';
import { listPages, visit } from '../../test/ui-pages.js';
import { ScriptFailure } from '../script.js';
import { startDemo, type Demo } from './demo.js';

const IMAGES = fileURLToPath(new URL('../../../docs/images', import.meta.url));
const SCREENS = { desktop: { width: 1440, height: 900 }, phone: { width: 360, height: 740 } };
const FEATURED = 'Beneath the Tin Moon';
/** A few downloads are left waiting, so that the queue has something to show. */
const BACKLOG = 6;
const BACKLOG_LIMIT_MS = 180_000;

type Viewer = [screen: keyof typeof SCREENS, theme: 'dark' | 'light'];

/** Takes the README's pictures or, with `--all DIR`, every page at both widths in both themes. */
export async function takeScreenshots(args: string[]): Promise<void> {
  const folder = readFolder(args);
  await mkdir(folder ?? IMAGES, { recursive: true });
  const demo = await startDemo();
  try {
    console.log('Waiting for the demo to fetch its trailers.');
    await backlogShrinks(demo);
    const browser = await launchChromium();
    await (folder ? everyPage(browser, demo, folder) : forReadme(browser, demo)).finally(() =>
      browser.close(),
    );
    console.log(`The pictures are in ${folder ?? IMAGES}.`);
  } finally {
    await demo.close();
  }
}

function readFolder(args: string[]): string | undefined {
  try {
    return parseArgs({ args, options: { all: { type: 'string' } } }).values.all;
  } catch {
    throw new ScriptFailure('Usage: npm run screenshots [-- --all DIR]');
  }
}

async function forReadme(browser: Browser, demo: Demo): Promise<void> {
  const page = await open(browser, demo, ['desktop', 'dark']);
  const { items } = await demo.get<{ items: { id: number }[] }>(`media?q=${FEATURED}`);
  // The demo's folder has a random name, which would make every run's pictures differ.
  await page.route(/\/media\/\d+$/, async (route) => {
    const response = await route.fetch();
    const body = (await response.text()).replaceAll(demo.library, '/media');
    await route.fulfill({ status: response.status(), contentType: 'application/json', body });
  });
  const decline = page.getByRole('button', { name: 'No thanks' });
  const pictures = { movies: 'movies', title: `movies/${items[0]?.id}`, home: './' };
  for (const [name, path] of Object.entries(pictures)) {
    await visit(page, path);
    // Whether a newer yt-dlp is offered depends on the machine.
    if (await decline.isVisible()) await decline.click();
    // The player's spinner finishes its turn long after the video is ready.
    await sleep(3000);
    await page.screenshot({
      path: join(IMAGES, `${name}.jpg`),
      quality: 80,
      animations: 'disabled',
    });
  }
}

async function everyPage(browser: Browser, demo: Demo, folder: string): Promise<void> {
  for (const screen of ['desktop', 'phone'] as const) {
    const page = await open(browser, demo, [screen, 'dark']);
    for (const path of await listPages(page)) {
      await visit(page, path);
      for (const theme of ['dark', 'light'] as const) {
        await page.emulateMedia({ colorScheme: theme });
        const name = `${path.match(/\w+/g)?.join('-') ?? 'home'}-${screen}-${theme}.png`;
        await page.screenshot({ path: join(folder, name), fullPage: true, animations: 'disabled' });
      }
    }
  }
}

async function open(browser: Browser, demo: Demo, [screen, theme]: Viewer): Promise<Page> {
  const page = await browser.newPage({
    baseURL: `${demo.url}/`,
    viewport: SCREENS[screen],
    colorScheme: theme,
    locale: 'en-GB',
  });
  const { username, password } = demo;
  await page.request.post('api/v1/auth/login', {
    data: { username, password },
    failOnStatusCode: true,
  });
  return page;
}

async function backlogShrinks(demo: Demo): Promise<void> {
  const count = async (status: string) =>
    (await demo.get<{ total: number }>(`jobs?queue=downloads&status=${status}&limit=1`)).total;
  const deadline = Date.now() + BACKLOG_LIMIT_MS;
  while (Date.now() < deadline) {
    if ((await count('completed')) > 0 && (await count('queued')) <= BACKLOG) return;
    await sleep(500);
  }
}
