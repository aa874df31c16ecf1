import type { Browser, BrowserContextOptions, Page } from 'playwright-core';
import { onTestFinished } from 'vitest';
import { launchChromium } from '../../backend/test/chromium.js';
import { atFileEnd } from '../../backend/test/file-end.js';

let browser: Promise<Browser> | undefined;

function launch(): Promise<Browser> {
  atFileEnd.push(async () => {
    const ending = browser;
    browser = undefined;
    await (await ending)?.close();
  });
  return launchChromium();
}

/** A fresh browser profile. `faults` collects console errors and requests outside `base`. */
export async function openBrowser(base: string, viewer: BrowserContextOptions = {}) {
  // Without a GPU, animations cost more than all the rest of a page.
  const still = { reducedMotion: 'reduce' } as const;
  const context = await (
    await (browser ??= launch())
  ).newContext({ baseURL: base, ...still, ...viewer });
  onTestFinished(() => context.close());
  const page = await context.newPage();
  page.setDefaultTimeout(60_000);

  const faults: string[] = [];
  const checkAddress = (url: string) => {
    const inside = `${url.replace(/^ws/, 'http')}/`.startsWith(base);
    if (!inside && !url.startsWith('data:')) faults.push(`Outside the prefix: ${url}`);
  };
  context.on('request', (request) => checkAddress(request.url()));
  page.on('websocket', (socket) => checkAddress(socket.url()));
  page.on('pageerror', (error) => faults.push(error.message));
  page.on('console', (message) => {
    if (message.type() === 'error') faults.push(`${message.text()} ${message.location().url}`);
  });
  return { page, faults };
}

/** Seeks into the page's trailer, and returns the picture's width once it is really playing. */
export function playTrailer(page: Page): Promise<number> {
  return page.locator('video').evaluate(async (video: HTMLVideoElement) => {
    video.muted = true;
    await video.play();
    video.currentTime = 20;
    while (video.currentTime < 20.1) await new Promise(requestAnimationFrame);
    video.pause();
    return video.videoWidth;
  });
}

/** Fills in the sign-in page, and waits for the page that it leads to. */
export async function signIn(page: Page, { username, password }: Record<string, string>) {
  await page.getByLabel('User name').fill(username);
  await page.getByLabel('Password').fill(password);
  await page.getByRole('button', { name: 'Sign in' }).click();
  await page.locator('[data-live]').waitFor();
}
