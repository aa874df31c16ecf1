import type { ServerResponse } from 'node:http';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { Release } from '../../src/system/ytdlp/release.js';
import { arrConnection } from '../api-client.js';
import { tempFolder } from '../files.js';
import { radarrMovie } from '../stand-ins/arr.js';
import { sendJson, serveOnLoopback } from '../stand-ins/loopback.js';
import { startServer } from '../test-server.js';
import { MB, refusal, start } from './rig.js';

describe('a reply', () => {
  type Answers = Record<string, (response: ServerResponse) => unknown>;

  /** A service whose answers are set by the end of their path. */
  async function startService(answers: Answers) {
    const service = await serveOnLoopback((_, response, { pathname }) => {
      const [, answer] = Object.entries(answers).find(([end]) => pathname.endsWith(end))!;
      return answer(response);
    });
    onTestFinished(service.close);
    return { url: service.origin, apiKey: 'key' };
  }
  const JSON_TYPE = { 'content-type': 'application/json' };
  const ofSize = (size: number, body: object) => (response: ServerResponse) =>
    response.writeHead(200, JSON_TYPE).end(JSON.stringify(body).padEnd(size));
  /** No byte follows, so only a refusal that goes by the header ends the call in time. */
  const announcing = (size: number) => (response: ServerResponse) =>
    response.writeHead(200, { ...JSON_TYPE, 'content-length': size }).flushHeaders();

  async function startRadarr() {
    const movies = tempFolder(['Fog/Fog.mkv']);
    const film = radarrMovie({ id: 1, title: 'Fog', year: 2019, path: join(movies, 'Fog') });
    const answers: Answers = {
      status: ofSize(0, { appName: 'Radarr' }),
      rootfolder: ofSize(0, [{ path: movies }]),
      tag: ofSize(0, []),
      movie: ofSize(0, [film]),
    };
    return { answers, film, connection: arrConnection('radarr', await startService(answers)) };
  }

  it('of a connection can be 32 MB', async () => {
    const [{ call }, { answers, connection }] = [await start(), await startRadarr()];
    const test = () => call('POST', '/connections/test', connection);
    answers.status = ofSize(32 * MB, { appName: 'Radarr' });
    expect((await test()).status).toBe(200);
    answers.status = announcing(32 * MB + 1);
    expect(await test()).toMatchObject(refusal(400, 'over 32 MB'));
  });

  it('that lists titles is refused over 2 GB or 16 MB a title, and removes none', async () => {
    const [teasarr, { answers, film, connection }] = [await start(), await startRadarr()];
    const withTitleOf = (size: number) => (response) =>
      sendJson(response, [{ ...film, ignored: 'a'.repeat(size) }]);
    answers.movie = withTitleOf(15.9 * MB);
    expect(await teasarr.connect(connection)).toMatchObject({ mediaCount: 1, lastError: null });

    answers.movie = withTitleOf(16.1 * MB);
    expect((await teasarr.run('sync')).error).toContain('over 16 MB');
    answers.movie = announcing(2000 * MB + 1);
    expect((await teasarr.run('sync')).error).toContain('over 2 GB');
    expect(await teasarr.titles()).toHaveLength(1);
  });

  it('of TMDB can be 4 MB', async () => {
    const answers = { '': ofSize(4 * MB, { success: true }) };
    const { call } = await startServer({ TMDB_URL: (await startService(answers)).url });
    const saveKey = () => call('PUT', '/settings/tmdb', { apiKey: 'a'.repeat(32) });
    expect((await saveKey()).status).toBe(204);
    answers[''] = ofSize(4 * MB + 1, { success: true });
    expect(await saveKey()).toMatchObject(refusal(503, 'over 4 MB'));
  });

  it('that is a release of yt-dlp is refused over 200 MB', async () => {
    const { url } = await startService({ '': announcing(200 * MB + 1) });
    const release = new Release(url, false, new AbortController().signal);
    await expect(release.download('yt-dlp', '')).rejects.toThrow('over 200 MB');
  });
});
