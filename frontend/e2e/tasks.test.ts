import { expect, it } from 'vitest';
import { Scheduler, SqlStore } from '../../backend/src/scheduler/index.js';
import { startServer } from '../../backend/test/test-server.js';
import { openBrowser } from './browser.js';

const SCAN = 'Scan library folders';

it('runs, pauses, reschedules and retries tasks, in the viewer’s time', async () => {
  const environment = { WEBUI_DISABLE_AUTH: 'true', URL_BASE: '/base' };
  const first = await startServer(environment);
  const { scheduler, log, db } = first.server.app;
  let mounted = false;
  const handler = () => {
    log.info('Looking for the <b>shelf</b>');
    if (!mounted) throw new Error('The shelf is not mounted');
  };
  // Ten in the morning in Melbourne's winter.
  const schedule = { at: '2999-07-01T00:00:00Z' };
  await scheduler.schedule({ id: 'tidy', name: 'Tidy up', handler, schedule });

  const viewer = { timezoneId: 'Australia/Melbourne', locale: 'en-GB' };
  const { page, faults } = await openBrowser(`${first.origin}/base/`, viewer);
  const press = (name: string) => page.getByRole('button', { name, exact: true }).click();
  const row = (name: string) => page.getByRole('row').filter({ hasText: name });
  await page.goto('tasks');
  await page.locator('[data-live]').waitFor();
  expect(await row('Tidy up').locator('time').textContent()).toMatch(/1 Jul.* 10:00/);

  const commandLine = new Scheduler({ store: new SqlStore({ db, dialect: 'sqlite' }) });
  const own = { module: `${first.dataFolder}/own.mjs`, export: 'run' };
  await commandLine.schedule({ name: 'My own', handler: own, schedule });

  await press(`Run ${SCAN}`);
  await row(SCAN).getByRole('link', { name: 'Completed' }).waitFor();
  await page.getByText(`${SCAN} completed.`).waitFor();
  await press('Pause Sync connections');
  await row('Sync connections').getByText('Paused').waitFor();

  await press(`Edit ${SCAN}`);
  const dialog = page.getByRole('dialog');
  await dialog.getByRole('radio', { name: 'Daily' }).check();
  await dialog.getByLabel('Time', { exact: true }).fill('04:45');
  expect(await dialog.getByLabel('Time zone').inputValue()).toBe('Australia/Melbourne');
  await dialog.locator('time', { hasText: '04:45' }).nth(4).waitFor();
  await press('Cancel');
  await page.getByRole('alertdialog').getByRole('button', { name: 'Cancel' }).click();
  await dialog.getByText('Failed and missed runs').click();
  await dialog.getByLabel('Name', { exact: true }).fill(`${SCAN} by night`);
  await dialog.getByLabel('Retries').fill('2');
  await dialog.getByLabel('Minutes allowed').fill('90');
  await press('Save');
  await row(SCAN).locator('time', { hasText: '04:45' }).waitFor();
  expect(await first.get('/tasks/scan')).toMatchObject({
    name: `${SCAN} by night`,
    retries: 2,
    timeout: 5_400_000,
  });

  await press('Remove My own');
  await press('Remove');
  await row('My own').waitFor({ state: 'detached' });
  await page.getByText('Removed My own.').waitFor();

  await press('Run Tidy up');
  await page.getByRole('navigation', { name: 'Tasks' }).getByText('Failed').click();
  await page.getByRole('listitem').getByText('The shelf is not mounted').waitFor();
  mounted = true;
  await press('Retry');
  await page.getByText('No failed jobs').waitFor();

  await page.getByRole('navigation', { name: 'Tasks' }).getByText('History').click();
  await page.getByRole('searchbox').fill('NOT MOUNTED');
  await expect.poll(() => page.getByRole('listitem').count(), { timeout: 20_000 }).toBe(1);
  await page.getByRole('link', { name: 'Log', exact: true }).click();
  await page.getByText('Looking for the <b>shelf</b>').waitFor();
  const lines = await page.getByRole('listitem').allTextContents();
  expect([lines[0], lines.at(-1)]).toEqual([
    expect.stringMatching(/failed.*not mounted/),
    expect.stringContaining('started'),
  ]);
  await press('Show all');
  await page.getByText(/scan.* started/i).waitFor();
  log.warn('Something new');
  await page.getByText('Something new').waitFor();
  expect(faults).toEqual([]);

  await first.stop();
  const second = await startServer(environment, first.dataFolder);
  await page.setViewportSize({ width: 360, height: 740 });
  await page.goto(`${second.origin}/base/logs`);
  await page.getByText('Something new').waitFor();
  await press('More');
  await page.getByRole('link', { name: 'Tasks' }).click();
  await row(SCAN).locator('time', { hasText: '04:45' }).waitFor();
  await row('Sync connections').getByText('Paused').waitFor();
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
});
