import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import type { FastifyInstance } from 'fastify';
import { createApp, type App } from './app.js';
import { Admin } from './auth/admin.js';
import { Gate } from './auth/gate.js';
import { authRoutes } from './auth/routes.js';
import { Sessions } from './auth/sessions.js';
import { webFolder } from './config/installation.js';
import { settingsRoutes } from './config/routes.js';
import type { Settings } from './config/settings.js';
import { connectionRoutes } from './connections/routes.js';
import { encoderRoutes } from './downloads/convert/routes.js';
import { recycleRoutes } from './downloads/files/recycle-routes.js';
import { fileRoutes } from './downloads/files/routes.js';
import { downloadRoutes } from './downloads/routes.js';
import { IndexPages } from './http/index-pages.js';
import { listen } from './http/listen.js';
import { LiveFeed } from './http/live-feed.js';
import { liveRoutes } from './http/live-routes.js';
import { proxyRoutes } from './http/proxy-routes.js';
import { createServer } from './http/server.js';
import { filterRoutes } from './library/filters/routes.js';
import { libraryRoutes } from './library/routes.js';
import { viewRoutes } from './library/saved-views/routes.js';
import type { RootLogger } from './log.js';
import { recordJobs } from './logs/job-lines.js';
import { LogFiles } from './logs/log-files.js';
import { logRoutes } from './logs/routes.js';
import { tmdbRoutes } from './picking/tmdb/routes.js';
import { profileRoutes } from './profiles/routes.js';
import { schedulerRoutes } from './scheduler/http/index.js';
import { declareTasks, followSettings, logJobs } from './system/upkeep.js';
import { healthRoutes } from './system/health-routes.js';
import { systemRoutes } from './system/routes.js';

export interface Server {
  app: App;
  admin: Admin;
  http: FastifyInstance;
  /** Listens, then starts the scheduled work. Returns the port. */
  start(): Promise<number>;
  stop(): Promise<void>;
}

/** The app as a long-running server: with its tasks, its API and its UI. */
export async function buildServer(settings: Settings, log: RootLogger): Promise<Server> {
  const app = await createApp({ settings, log, stateFolder: settings.dataFolder });
  const admin = new Admin(settings);
  const sessions = new Sessions(app.db, settings);
  const gate = new Gate(settings, admin, sessions);
  const pages = new IndexPages(webFolder, settings);
  const logFiles = new LogFiles(join(settings.dataFolder, 'logs'), {
    onTrouble: (message) => log.warn(message),
  });
  const feed = new LiveFeed({ ...app, logFiles });

  const http = await createServer({
    ...{ settings, gate, pages, log },
    addRoutes(api) {
      api.register(authRoutes, { settings, admin, sessions, gate });
      api.register(liveRoutes, { feed, gate });
      api.register(settingsRoutes, { settings, onNewUrlBase: gate.carrySessionTo.bind(gate) });
      api.register(tmdbRoutes, { settings });
      api.register(proxyRoutes, { settings });
      api.register(systemRoutes, app);
      api.register(healthRoutes, app);
      api.register(connectionRoutes, app);
      api.register(libraryRoutes, app);
      api.register(filterRoutes, app);
      api.register(viewRoutes, app);
      api.register(profileRoutes, app);
      api.register(downloadRoutes, app);
      api.register(fileRoutes, app);
      api.register(encoderRoutes, app);
      api.register(recycleRoutes, app);
      api.register(logRoutes, { logFiles });
      api.register(schedulerRoutes, {
        scheduler: app.scheduler,
        stillAllowed: async (request) => Boolean(await gate.identify(request)),
      });
    },
  });

  let unfollow: (() => void) | undefined;
  return {
    app,
    admin,
    http,
    async start() {
      admin.ensureApiKey();
      await declareTasks(app.scheduler);
      // The port comes first: if another server has it, that server's work is left alone.
      await listen(http, settings.current);
      log.copyTo(logFiles);
      recordJobs(app.scheduler, logFiles);
      pages.write();
      unfollow = followSettings({ ...app, pages });
      logJobs(app.scheduler, log);
      await app.start();
      return (http.server.address() as AddressInfo).port;
    },
    async stop() {
      unfollow?.();
      await http.close();
      await app.stop();
      logFiles.close();
    },
  };
}
