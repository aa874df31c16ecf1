import { onTestFinished, vi } from 'vitest';
import { Settings } from '../src/config/settings.js';
import { createLogger } from '../src/log.js';
import { buildServer } from '../src/server.js';
import { API_KEY, apiClient } from './api-client.js';
import { tempFolder } from './files.js';
import { startArr, type ArrOptions } from './stand-ins/arr.js';
import { startVideoSite, type VideoSite } from './stand-ins/video-site.js';

export const BASE_ENVIRONMENT = {
  APP_HOST: '127.0.0.1',
  APP_PORT: '0',
  API_KEY,
  DOWNLOAD_PAUSE_SECONDS: '0',
};

/** Asking the three tools for their versions costs half a download, so the servers share the answers. */
const versions = new Map();

/** The real server in this process, with yt-dlp pointed at a stand-in site. All ends with the test. */
export async function startServer(environment = {}, dataFolder = tempFolder(), given?: VideoSite) {
  const site = given ?? (await startSite());
  for (const [name, value] of Object.entries(site.env)) vi.stubEnv(name, value);

  const logged: string[] = [];
  const log = createLogger('debug', { write: (line) => logged.push(line) });
  const settings = new Settings(dataFolder, { ...BASE_ENVIRONMENT, ...environment });
  const server = await buildServer(settings, log);
  Object.assign(server.app.tools, { versions });
  let stopping: Promise<void> | undefined;
  const stop = () => (stopping ??= server.stop());
  onTestFinished(stop);
  const port = await server.start();

  const api = apiClient(`http://127.0.0.1:${port}`);
  const settle = () => server.app.scheduler.idle();
  return {
    ...{ ...api, server, site, port, dataFolder, settings, logged, stop, settle },

    /** Adds a connection, and waits for its sync and all that follows from it. */
    async connect(connection: object) {
      const { id } = await api.post('/connections', connection);
      await settle();
      return api.get(`/connections/${id}`);
    },

    /** Runs tasks in turn, each with all that follows from it, and returns the last one's job. */
    async run(...tasks: string[]) {
      let job;
      for (const task of tasks) {
        const { jobId } = await api.post(`/tasks/${task}/run`);
        await settle();
        job = await api.get(`/jobs/${jobId}`);
      }
      return job;
    },
  };
}

export async function startSite() {
  const site = await startVideoSite();
  onTestFinished(() => site.close());
  return site;
}

export async function startStandIn(options: ArrOptions) {
  const arr = await startArr(options);
  onTestFinished(() => arr.close());
  return arr;
}
