import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeEach } from 'vitest';
import { Settings } from '../../src/config/settings.js';
import { createLogger } from '../../src/log.js';
import { buildServer } from '../../src/server.js';
import { apiClient, folderConnection } from '../api-client.js';
import { addFiles } from '../files.js';
import { FILM, FOLDER, TRAILER } from '../film-library.js';
import { render } from '../stand-ins/rendering.js';
import { BASE_ENVIRONMENT } from '../test-server.js';

export const BASE = '/teasarr';
export const OWNER = { username: 'owner', password: 'a long password' };

async function picture(ext: string, ...args: string[]) {
  const source = ['-f', 'lavfi', '-i', 'testsrc=size=320x180:rate=10:duration=25'];
  return readFileSync(await render([...source, ...args], ext));
}

/** One server for a whole test file, with a film that has its poster and its trailer already. */
export async function startSharedServer() {
  const folder = mkdtempSync(join(tmpdir(), 'teasarr-test-'));
  const [library, dataFolder] = [join(folder, 'films'), join(folder, 'data')];
  addFiles(library, {
    [FILM]: 'film',
    [TRAILER]: await picture('mp4', '-pix_fmt', 'yuv420p', '-preset', 'ultrafast', '-g', '10'),
    [`${FOLDER}/poster.jpg`]: await picture('jpg', '-frames:v', '1'),
  });
  addFiles(dataFolder, {
    '.env': `WEBUI_USERNAME=${OWNER.username}\nWEBUI_PASSWORD="${OWNER.password}"\n`,
  });

  const YTDLP_PATH = join(folder, 'never-needed');
  const settings = new Settings(dataFolder, { ...BASE_ENVIRONMENT, YTDLP_PATH });
  const server = await buildServer(settings, createLogger('silent', { write: () => undefined }));
  afterAll(async () => {
    await server.stop();
    rmSync(folder, { recursive: true, force: true });
  });
  beforeEach(() => settings.update({ urlBase: BASE, trustedProxies: '' }));

  const port = await server.start();
  const api = apiClient(`http://127.0.0.1:${port}`);
  await api.post('/connections', folderConnection(library));
  await server.app.scheduler.idle();
  return { ...api, port, settings, dataFolder };
}
