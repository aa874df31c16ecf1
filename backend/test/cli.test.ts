import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { folderConnection } from './api-client.js';
import { serve, teasarr } from './built-cli.js';
import { filesIn, tempFolder } from './files.js';
import { FILM, OFFICIAL, TRAILER } from './film-library.js';
import { startSite } from './test-server.js';

async function setUp(files = [FILM]) {
  const [library, APP_DATA_DIR, site] = [tempFolder(files), tempFolder(), await startSite()];
  const TMPDIR = tempFolder();
  const fetch = (...flags: string[]) =>
    teasarr(['fetch', library, ...flags], { ...site.env, APP_DATA_DIR, TMPDIR });
  return { library, site, fetch, leftOver: () => [...filesIn(APP_DATA_DIR), ...filesIn(TMPDIR)] };
}

describe('teasarr fetch', () => {
  it('fills a library, sums up, and asks nothing the second time', async () => {
    const { library, site, fetch, leftOver } = await setUp();
    site.add({ title: OFFICIAL });

    expect(await fetch()).toMatchObject({ exitCode: 0, stdout: '1 title: 1 downloaded.' });
    expect([filesIn(library), leftOver()]).toEqual([[TRAILER, FILM], []]);
    site.requests.length = 0;
    expect((await fetch()).stdout).toBe('1 title: 1 already had a trailer.');
    expect(site.requests).toEqual([]);
  });

  it('lists what it would fetch in a dry run', async () => {
    const { library, site, fetch } = await setUp(['Low Tide/Season 1/S01E01.mkv']);
    const { stdout } = await fetch('--series', '--dry-run', '--json');

    expect(JSON.parse(stdout).titles).toMatchObject([
      { outcome: 'wanted', file: join(library, 'Low Tide/Trailers/Low Tide-trailer.mp4') },
    ]);
    expect([site.requests, filesIn(library).length]).toEqual([[], 1]);
  });

  it('searches in the wanted language, and finding nothing good is no failure', async () => {
    const { site, fetch } = await setUp();
    expect(await fetch('--language', 'DE, en')).toMatchObject({
      exitCode: 0,
      stdout: '1 title: 1 with no good trailer.',
    });
    expect(site.requests[0].query).toBe('Salt Road 2019 trailer Deutsch');
  });

  it('fails when a download fails or the site blocks it', async () => {
    const { site, fetch } = await setUp();
    site.add({ title: OFFICIAL, fault: 'forbidden' });
    expect(await fetch()).toMatchObject({ exitCode: 1, stderr: expect.stringContaining('403') });

    site.block('bot-check');
    expect(await fetch()).toMatchObject({
      exitCode: 1,
      stdout: expect.stringMatching(/^Stopped early/),
    });
  });

  it('cleans up after Ctrl+C', async () => {
    const { library, site, fetch, leftOver } = await setUp();
    site.add({ title: OFFICIAL, fault: 'stall' });
    const child = fetch();
    await expect.poll(() => site.requests.some(({ type }) => type === 'stream')).toBe(true);
    child.kill('SIGINT');

    expect((await child).exitCode).toBe(130);
    expect([filesIn(library), leftOver()]).toEqual([[FILM], []]);
  });

  it('names bad input in one line', async () => {
    const { library, fetch } = await setUp();
    expect((await fetch(join(library, 'nope'))).all).toMatch(/^teasarr: .*cannot see .*nope.*$/);
    expect((await fetch('--language', 'german')).all).toMatch(/^teasarr: --language takes .*$/);
  });
});

describe('teasarr serve', () => {
  it('starts without its tools, says which are missing, and blames no title', async () => {
    const server = await serve({ APP_DATA_DIR: tempFolder(), PATH: tempFolder() });
    await server.post('/connections', folderConnection(tempFolder([FILM])));

    await expect.poll(server.output).toContain('ffmpeg is missing');
    expect((await server.get('/system')).warnings[0]).toContain('yt-dlp is missing');
    await expect.poll(server.statuses).toEqual({ 'Salt Road': 'missing' });
    expect((await server.call('POST', '/media/1/downloads')).body.code).toBe('tool-missing');
  });

  it('names a bad setting, a busy port or a damaged database in one line', async () => {
    const APP_DATA_DIR = tempFolder();
    const failure = async (environment: object) => {
      const { exitCode, all } = await teasarr([], { APP_DATA_DIR, ...environment });
      return `${exitCode} ${all}`;
    };
    const { port } = await serve({ APP_DATA_DIR: tempFolder() });

    expect(await failure({ APP_PORT: 'eighty' })).toBe(
      '1 teasarr: APP_PORT in the environment must be a whole number from 0 to 65535, but is "eighty".',
    );
    expect(await failure({ APP_PORT: String(port) })).toMatch(
      /^1 teasarr: Cannot listen .*APP_PORT\.$/,
    );
    writeFileSync(join(APP_DATA_DIR, 'teasarr.db'), 'not a database, but long enough to be read');
    expect(await failure({})).toMatch(/^1 teasarr: Cannot open the database .*$/);
  });
});
