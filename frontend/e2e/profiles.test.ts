import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { execa } from 'execa';
import { expect, it } from 'vitest';
import { folderConnection } from '../../backend/test/api-client.js';
import { serve } from '../../backend/test/built-cli.js';
import { filesIn, tempFolder } from '../../backend/test/files.js';
import { makeVideoFile } from '../../backend/test/stand-ins/streams.js';
import { openBrowser, signIn } from './browser.js';

const OWNER = { username: 'owner', password: 'a long password' };
const [FERRY, SALT] = ['Night Ferry (1974)/ferry.mkv', 'Salt Road (2019)/salt.mkv'];
const RENAMED = 'Salt Road (2019)/Salt Road-trailer.webm';

async function secondsOf(file: string) {
  const args = ['-v', 'error', '-show_entries', 'format=duration', '-of', 'csv=p=0', file];
  return Number((await execa('ffprobe', args)).stdout);
}

it('lets a person make a profile and a view, and rename, trim and delete a file', async () => {
  const trailer = readFileSync(await makeVideoFile('webm', 30));
  const library = tempFolder({
    [FERRY]: 'film',
    [SALT]: 'film',
    'Salt Road (2019)/salt-trailer.webm': trailer,
  });
  const server = await serve({
    ...{ APP_DATA_DIR: tempFolder(), DOWNLOADS_ENABLED: 'false' },
    ...{ WEBUI_USERNAME: OWNER.username, WEBUI_PASSWORD: OWNER.password },
  });
  await server.post('/connections', folderConnection(library));
  const { page, faults } = await openBrowser(`http://nas.test:${server.port}/`);
  const button = (name: string) => page.getByRole('button', { name, exact: true });
  const link = (name: string) => page.getByRole('link', { name, exact: true });
  const fillRule = async (field: string, condition: string, value: string) => {
    const rule = page.getByRole('group', { name: 'Rule' }).last();
    await rule.getByLabel('Field').selectOption({ label: field });
    await rule.getByLabel('Condition').selectOption({ label: condition });
    await rule.getByLabel('Value').fill(value);
  };
  await page.goto('settings/profiles');
  await signIn(page, OWNER);

  await button('New profile').click();
  await page.getByRole('link', { name: 'Small files' }).click();
  await page.getByText('2 titles match.').waitFor();
  await button('Add group').click();
  await page.getByRole('group', { name: 'Rule' }).waitFor();
  await fillRule('Year', 'is less than', '2000');
  await page.getByText('1 title matches.').waitFor();
  await page.getByLabel('File name for films').fill('Trailers/{year}.{ext}');
  await page
    .getByLabel('Examples')
    .getByText(/Trailers\/\d{4}\.webm/)
    .waitFor();
  await page.getByLabel('Video codec').selectOption({ label: 'H.264' });
  await button('Save').click();
  await page.locator('mat-error', { hasText: /webm/i }).waitFor();
  await link('All profiles').click();
  await page.getByRole('alertdialog').getByRole('button', { name: 'Cancel' }).click();
  await page.getByLabel('Container').selectOption({ label: 'MKV' });
  await button('Save').click();
  await page.locator('app-profile-card', { hasText: '1 rule · 1 title matches' }).waitFor();
  const old = { field: 'year', operator: 'lessThan', value: '2000' };
  expect((await server.get('/profiles'))[1]).toMatchObject({
    ...{ name: 'Small files', container: 'mkv', videoCodec: 'h264', maxResolution: 720 },
    filter: { match: 'all', rules: [{ match: 'any', rules: [old] }] },
  });
  expect(faults.splice(0)).toEqual([expect.stringMatching(/status of 4\d\d.*profiles$/)]);

  await link('Edit Small files').click();
  await page.getByText('Placeholders', { exact: true }).click();
  await page.getByText('{media_folder}', { exact: true }).waitFor();
  await page.getByLabel('Priority').fill('5');
  await button('Save').click();
  await page.locator('app-profile-card', { hasText: 'Priority 5' }).waitFor();

  const [download] = await Promise.all([
    page.waitForEvent('download'),
    link('Export Small files').click(),
  ]);
  await button('Delete Small files').click();
  await button('Delete').click();
  await link('Small files').waitFor({ state: 'detached' });
  const buffer = Buffer.from(`\uFEFF${readFileSync(await download.path(), 'utf8')}`, 'utf16le');
  await page
    .locator('[type=file]')
    .setInputFiles({ name: 'a.json', mimeType: 'text/plain', buffer });
  await link('Small files').waitFor();

  await link('Movies').click();
  await button('New view').click();
  await page.getByLabel('View name').fill('Roads');
  await button('Add rule').click();
  await fillRule('Title', 'contains', 'road');
  await button('Save').click();
  await page.waitForURL(/movies\?view=\d+$/);
  await page.reload();
  await page.locator('[aria-current]', { hasText: 'Roads' }).waitFor();
  await page.getByText('1 title', { exact: true }).waitFor();

  await page.getByRole('link', { name: 'Salt Road' }).click();
  await button('Download with…').click();
  await page.getByRole('menuitem', { name: 'Small files' }).waitFor();
  await page.keyboard.press('Escape');
  await button('Details').click();
  await page.locator('app-file-details', { hasText: 'vp9 · 640×360' }).waitFor();
  await button('Rename').click();
  await page.getByLabel('File name').fill('Salt Road-trailer.webm');
  await button('Rename the file').click();
  await page.getByText('File renamed.').waitFor();
  expect(filesIn(library)).toEqual([FERRY, RENAMED, SALT]);

  await button('Trim').click();
  await page.waitForFunction(() => document.querySelector('video')?.readyState);
  await page.locator('video').evaluate((video: HTMLVideoElement) => (video.currentTime = 12));
  await page.getByRole('group', { name: 'End' }).getByRole('button').click();
  await button('Trim the file').click();
  await page.getByText('File trimmed.').waitFor();
  expect(await secondsOf(join(library, RENAMED))).toBeCloseTo(12, 0);
  await page.waitForFunction(() => Number(document.querySelector('video')?.duration) < 13);

  await button('Delete').click();
  await page.getByRole('switch', { name: 'Stop monitoring' }).click();
  await page.getByRole('alertdialog').getByRole('button', { name: 'Delete' }).click();
  await page.getByText('Moved to the recycle bin.').waitFor();
  expect(filesIn(library)).toEqual([FERRY, SALT]);
  expect(await server.title('Salt Road')).toMatchObject({ monitored: false, trailers: [] });
  expect(faults).toEqual([]);
}, 240_000);
