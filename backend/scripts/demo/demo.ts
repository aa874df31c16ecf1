import { randomBytes } from 'node:crypto';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { startArr } from '../../test/stand-ins/arr.js';
import { startVideoSite } from '../../test/stand-ins/video-site.js';
import { apiClient } from './api-client.js';
import { stockFolder, stockRadarr, stockSonarr } from './library.js';
import { startServer } from './server.js';
import { FOLDER_FILMS, RADARR_FILMS, SONARR_SERIES } from './titles.js';
import { uploadSeasonTrailers, uploadVideos } from './uploads.js';

export interface Demo {
  url: string;
  username: string;
  password: string;
  apiKey: string;
  /** The folder that holds the invented library. */
  library: string;
  /** Reads from the API. The path is what follows `/api/v1/`. */
  get<T>(path: string): Promise<T>;
  /** What the server printed, once it has ended. */
  ended: Promise<string>;
  /** Stops everything and deletes the library and the data folder. */
  close(): Promise<void>;
}

type Undo = () => Promise<void>;

/** Runs the built server on a throw-away folder, connected to an invented library. */
export async function startDemo(): Promise<Demo> {
  const undo: Undo[] = [];
  const close = async () => {
    for (const step of undo.splice(0).reverse()) await step();
  };
  try {
    return { ...(await setUp(undo)), close };
  } catch (error) {
    await close();
    throw error;
  }
}

async function setUp(undo: Undo[]): Promise<Omit<Demo, 'close'>> {
  const root = await mkdtemp(join(tmpdir(), 'teasarr-demo-'));
  undo.push(() => rm(root, { recursive: true, force: true, maxRetries: 3 }));
  const library = join(root, 'library');
  const connections = await createLibrary(library, undo);

  const site = await startVideoSite({ titleCards: true });
  undo.push(site.close);
  for (const title of [...RADARR_FILMS, ...SONARR_SERIES, ...FOLDER_FILMS])
    uploadVideos(site, title);
  for (const series of SONARR_SERIES) uploadSeasonTrailers(site, series);

  const username = 'demo';
  const password = randomBytes(6).toString('hex');
  const apiKey = randomBytes(16).toString('hex');
  const { url, ended, stop } = await startServer({
    ...site.env,
    APP_DATA_DIR: join(root, 'data'),
    API_KEY: apiKey,
    WEBUI_USERNAME: username,
    WEBUI_PASSWORD: password,
    DOWNLOAD_PAUSE_SECONDS: '1',
  });
  undo.push(stop);

  const api = apiClient(url, apiKey);
  await api('PATCH', 'profiles/1', { seasonTrailers: true });
  for (const connection of connections) await api('POST', 'connections', connection);
  return { url, username, password, apiKey, library, ended, get: (path) => api('GET', path) };
}

/** Gives the connections that lead to the library, as the API takes them. */
async function createLibrary(library: string, undo: Undo[]): Promise<object[]> {
  const films = join(library, 'Films');
  const series = join(library, 'Series');
  const classics = join(library, 'Classics');
  const radarr = await startArr({ app: 'Radarr', rootFolders: [films] });
  const sonarr = await startArr({ app: 'Sonarr', rootFolders: [series] });
  undo.push(radarr.close, sonarr.close);

  await stockRadarr(radarr, films, RADARR_FILMS);
  await stockSonarr(sonarr, series, SONARR_SERIES);
  await stockFolder(classics, FOLDER_FILMS);
  return [
    { name: 'Radarr', type: 'radarr', url: radarr.url, apiKey: radarr.apiKey, pathMappings: [] },
    { name: 'Sonarr', type: 'sonarr', url: sonarr.url, apiKey: sonarr.apiKey, pathMappings: [] },
    { name: 'Classics', type: 'folder', path: classics, kind: 'movie' },
  ];
}
