import { chmodSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { execa } from 'execa';
import { sql } from 'kysely';
import { describe, expect, it } from 'vitest';
import { appFolder } from '../src/config/installation.js';
import { arrConnection, folderConnection } from './api-client.js';
import { filesIn, tempFolder } from './files.js';
import { radarrMovie } from './stand-ins/arr.js';
import { startServer, startStandIn } from './test-server.js';

async function setUp(options = {}) {
  const movies = tempFolder(['Salt Road (2019)/Salt Road (2019).mkv']);
  const radarr = await startStandIn({ app: 'Radarr', rootFolders: [movies], ...options });
  const teasarr = await startServer({ DOWNLOADS_ENABLED: 'false' });
  const add = (more = {}) =>
    teasarr.call('POST', '/connections', arrConnection('radarr', radarr, more));
  return { movies, radarr, teasarr, add };
}

describe('adding a connection', () => {
  it('saves one that works, and never gives its key back', async () => {
    const { radarr, teasarr, add } = await setUp();
    const reply = await add({ url: ` ${radarr.url.replace('http://', '')}/ ` });
    await teasarr.settle();

    expect(reply).toMatchObject({ status: 201, body: { id: 1, url: radarr.url } });
    const shown = [reply.body, await teasarr.get('/connections'), await teasarr.get('/jobs')];
    expect(JSON.stringify([shown, teasarr.logged])).not.toContain(radarr.apiKey);
  });

  it('names a wrong key', async () => {
    const { teasarr, add } = await setUp();
    const { status, headers, body } = await add({ apiKey: 'not-the-key' });

    expect(status).toBe(400);
    expect(headers.get('content-type')).toContain('application/problem+json');
    expect(body).toMatchObject({ code: 'wrong-key', errors: [{ field: 'apiKey' }] });
    expect(await teasarr.get('/connections')).toEqual([]);
  });

  it('names the wrong app', async () => {
    const { add } = await setUp({ app: 'Sonarr' });
    expect((await add()).body).toMatchObject({
      code: 'wrong-app',
      detail: expect.stringContaining('is Sonarr, not Radarr'),
    });
  });

  it('gives the right address when the URL base is left out', async () => {
    const { radarr, add } = await setUp({ urlBase: '/films' });
    expect((await add({ url: radarr.origin })).body).toMatchObject({
      code: 'url-base-missing',
      detail: expect.stringContaining(`${radarr.origin}/films.`),
    });
  });

  it.each([
    ['html', 'wrong-app'],
    ['starting', 'starting'],
    ['error', 'service-error'],
    ['hang', 'unreachable'],
  ])('names the fault of a service that answers with %s', async (fault, code) => {
    const { radarr, add } = await setUp();
    radarr.fault = fault;
    expect((await add()).body.code).toBe(code);
  });

  it('names an address where nothing listens', async () => {
    const { radarr, add } = await setUp();
    await radarr.close();
    expect((await add()).body).toMatchObject({
      code: 'unreachable',
      detail: expect.stringContaining('nothing listens on that port'),
    });
  });

  it('names a root that is not mounted here, and does not create it', async () => {
    const missing = join(tempFolder(), 'movies');
    const { teasarr, add } = await setUp({ rootFolders: [missing] });
    const fault = { code: 'folder-not-visible', detail: expect.stringContaining(missing) };

    expect((await add()).body).toMatchObject(fault);
    const reply = await teasarr.call('POST', '/connections', folderConnection(missing));
    expect(reply.body).toMatchObject(fault);
    expect(existsSync(missing)).toBe(false);
  });

  it('names the path and the uid of a folder that it cannot write in', async () => {
    const folder = tempFolder();
    chmodSync(folder, 0o555);
    // Root may write anywhere, so the check runs in a process that gives root up.
    const script = `
      import { checkConnection } from './backend/dist/connections/check.js';
      if (process.geteuid() === 0) process.seteuid(65534);
      await checkConnection(JSON.parse(process.argv[1])).catch(({ code, message }) =>
        console.log(JSON.stringify({ code, message, uid: process.geteuid() })));`;
    const args = ['--input-type=module', '-e', script, JSON.stringify(folderConnection(folder))];
    const { code, message, uid } = JSON.parse(
      (await execa('node', args, { cwd: appFolder })).stdout,
    );

    expect(code).toBe('folder-not-writable');
    expect(message).toContain(`${folder} is not writable by uid ${uid}`);
  });

  it('accepts a service with one usable root, and warns of titles under another', async () => {
    const { movies, radarr, teasarr } = await setUp();
    const elsewhere = join(tempFolder(), 'concerts');
    radarr.rootFolders.push(elsewhere);
    radarr.items.push(radarrMovie({ id: 1, title: 'Live', year: 2001, path: `${elsewhere}/Live` }));

    const { warnings } = await teasarr.connect(arrConnection('radarr', radarr));
    expect(warnings).toEqual([expect.stringContaining(`${elsewhere} is missing or empty`)]);
    expect(await teasarr.statuses()).toEqual({ Live: 'unknown' });
    expect(filesIn(movies)).toHaveLength(1);
  });

  it('names each field of a bad request', async () => {
    const { add } = await setUp();
    const { body } = await add({ name: ' ', url: 'ftp://host', pathMappings: [{ from: 'a' }] });
    expect(body.errors.map(({ field }) => field)).toEqual(['name', 'url', 'pathMappings.0.to']);
  });
});

describe('changing a connection', () => {
  it('keeps the saved key, but sends it to no other server', async () => {
    const { movies, radarr, teasarr, add } = await setUp();
    const other = await startStandIn({ app: 'Radarr', rootFolders: [movies] });
    await add();
    const change = (url: string) =>
      teasarr.call('PUT', '/connections/1', { name: 'Films', type: 'radarr', url });

    expect(await change(radarr.url)).toMatchObject({ status: 200, body: { name: 'Films' } });
    expect((await change(other.url)).body.errors).toMatchObject([{ field: 'apiKey' }]);
    expect(other.requests).toEqual([]);
  });

  it('forgets the titles of a removed connection, and touches no file', async () => {
    const { movies, teasarr } = await setUp();
    const { id, mediaCount } = await teasarr.connect(folderConnection(movies));
    await teasarr.call('DELETE', `/connections/${id}`);

    expect(mediaCount).toBe(1);
    expect(await teasarr.titles()).toEqual([]);
    expect(filesIn(movies)).toHaveLength(1);
  });
});

describe('removing a large connection', () => {
  const COUNT = 250;

  /** Radarr calls the one film that the folder also has by another name. */
  async function withManyTitles() {
    const { movies, radarr, teasarr } = await setUp();
    for (let id = 1; id <= COUNT; id++) {
      const path = join(movies, id === 1 ? 'Salt Road (2019)' : `Film ${id}`);
      radarr.items.push(radarrMovie({ id, title: `Film ${id}`, year: 2019, path }));
    }
    await teasarr.connect(arrConnection('radarr', radarr));
    await teasarr.connect(folderConnection(movies));
    return teasarr;
  }

  it('lets other work in between, and leaves a shared title with the facts that remain', async () => {
    const teasarr = await withManyTitles();
    const { connections, db } = teasarr.server.app;
    const counts = new Set<number>();
    let isDone = false;
    const removal = connections.remove(1).finally(() => (isDone = true));
    for (; !isDone; await setImmediate()) {
      counts.add((await db.selectFrom('sources').select('mediaId').execute()).length - 1);
    }
    await removal;

    expect([...counts].filter((count) => count > 0 && count < COUNT)).not.toEqual([]);
    expect(await teasarr.titles()).toMatchObject([{ title: 'Salt Road' }]);
  });

  it('is finished by the next start if it was cut short', async () => {
    const first = await withManyTitles();
    const { db } = first.server.app;
    await sql`create temp trigger cut before delete on media when (select count(*) from media) < 99
      begin select raise(abort, 'Cut short'); end`.execute(db);
    expect((await first.call('DELETE', '/connections/1')).status).toBe(500);
    expect(await first.get('/connections')).toMatchObject([{ id: 2 }]);
    expect((await first.titles()).length).toBeGreaterThan(99);
    await first.stop();

    const next = await startServer({ DOWNLOADS_ENABLED: 'false' }, first.dataFolder);
    await next.settle();
    expect(await next.titles()).toMatchObject([{ title: 'Salt Road' }]);
    const rows = await next.server.app.db.selectFrom('connections').select('id').execute();
    expect(rows).toEqual([{ id: 2 }]);
  });
});
