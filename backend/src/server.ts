import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import type { FastifyInstance } from 'fastify';
import { createApp, type App } from './app.js';
import { Admin } from './auth/admin.js';
import { Gate } from './auth/gate.js';
import { authRoutes } from './auth/routes.js';
import { Sessions } from './auth/sessions.js';
import { Backups } from './backups/backups.js';
import { backupRoutes } from './backups/routes.js';
import { batchRoutes } from './batch-actions/routes.js';
import { webFolder } from './config/installation.js';
import { settingsRoutes } from './config/routes.js';
import type { Settings } from './config/settings.js';
import { connectionRoutes } from './connections/routes.js';
import { plexSignInRoutes } from './connections/servers/routes.js';
import { lockDataFolder } from './db/lock.js';
import { webhookRoutes } from './connections/webhooks/routes.js';
import { encoderRoutes } from './downloads/convert/routes.js';
import { recycleRoutes } from './downloads/files/recycle-routes.js';
import { fileRoutes } from './downloads/files/routes.js';
import { logOutcomes } from './downloads/log-outcomes.js';
import { playbackRoutes } from './downloads/playback/routes.js';
import { downloadRoutes } from './downloads/routes.js';
import { formRoutes } from './forms/routes.js';
import { attributeRequests, historyRoutes } from './history/routes.js';
import { homeRoutes } from './home/routes.js';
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
import { Notifier } from './notifications/notifier.js';
import { notificationRoutes } from './notifications/routes.js';
import { tmdbRoutes } from './picking/tmdb/routes.js';
import { profileRoutes } from './profiles/routes.js';
import { schedulerRoutes } from './scheduler/http/index.js';
import { followSettings } from './system/follow-settings.js';
import { healthRoutes } from './system/health-routes.js';
import { watchProxies } from './system/checks/proxy.js';
import { watchHealth } from './system/checks/watch.js';
import { operationsRoutes } from './system/operations-routes.js';
import { systemRoutes } from './system/routes.js';
import { SystemState } from './system/state.js';
import { declareTasks } from './system/tasks.js';
import { trailarrRoutes } from './trailarr/routes.js';
import { wizardRoutes } from './wizard/routes.js';
import { workerRoutes } from './workers/routes.js';

export interface Server {
  app: App;
  admin: Admin;
  http: FastifyInstance;
  /** Gives the backup that a user wants restored, which takes a stopped server. */
  restoreWanted: Promise<string>;
  /** Listens, then starts the scheduled work. Returns the port. */
  start(): Promise<number>;
  stop(): Promise<void>;
}

/** The app as a long-running server: with its tasks, its API and its UI. */
export async function buildServer(settings: Settings, log: RootLogger): Promise<Server> {
  const remedy = 'Stop it, or give this one its own APP_DATA_DIR.';
  const unlock = await lockDataFolder(settings.dataFolder, remedy);
  try {
    const server = await assemble(settings, log);
    return { ...server, stop: () => server.stop().finally(unlock) };
  } catch (error) {
    unlock();
    throw error;
  }
}

async function assemble(settings: Settings, log: RootLogger): Promise<Server> {
  const app = await createApp({
    settings,
    log,
    stateFolder: settings.dataFolder,
    takesWorkers: true,
  });
  const admin = new Admin(settings);
  const sessions = new Sessions(app.db, settings);
  const gate = new Gate(settings, admin, sessions);
  const pages = new IndexPages(webFolder, settings);
  const logFiles = new LogFiles(join(settings.dataFolder, 'logs'), {
    onTrouble: (message) => log.warn(message),
  });
  const notifier = new Notifier(app);
  app.scheduler.define('check-health', () => watchHealth({ ...app, notifier }), { timeout: '10m' });
  const system = new SystemState(app);
  const feed = new LiveFeed({ ...app, system, notifier, logFiles });
  const backups = new Backups(settings.dataFolder);
  app.scheduler.define('backup', () => backups.daily(settings.current.backupsKept));
  let onRestore!: (file: string) => void;
  const restoreWanted = new Promise<string>((resolve) => (onRestore = resolve));

  const http = await createServer({
    ...{ settings, gate, pages, log },
    addRoutes(api) {
      watchProxies(api, app.db);
      attributeRequests(api, gate);
      api.register(authRoutes, { settings, admin, sessions, gate });
      api.register(liveRoutes, { feed, gate });
      api.register(settingsRoutes, {
        settings,
        admin,
        onNewUrlBase: gate.carrySessionTo.bind(gate),
      });
      api.register(formRoutes);
      api.register(tmdbRoutes, { settings });
      api.register(proxyRoutes, { settings });
      api.register(systemRoutes, { settings, system });
      api.register(healthRoutes, app);
      api.register(workerRoutes, app);
      api.register(operationsRoutes, { ...app, logFiles });
      api.register(notificationRoutes, { notifier });
      api.register(connectionRoutes, app);
      api.register(plexSignInRoutes, app);
      api.register(webhookRoutes, app);
      api.register(historyRoutes, app);
      api.register(libraryRoutes, app);
      api.register(batchRoutes, app);
      api.register(filterRoutes, app);
      api.register(viewRoutes, app);
      api.register(profileRoutes, app);
      api.register(downloadRoutes, app);
      api.register(homeRoutes, app);
      api.register(wizardRoutes, app);
      api.register(fileRoutes, app);
      api.register(playbackRoutes, app);
      api.register(encoderRoutes, app);
      api.register(recycleRoutes, app);
      api.register(backupRoutes, { backups, onRestore });
      api.register(trailarrRoutes, app);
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
    restoreWanted,
    async start() {
      admin.ensureApiKey();
      await declareTasks(app.scheduler);
      // The port comes first: if another server has it, that server's work is left alone.
      await listen(http, settings.current);
      log.copyTo(logFiles);
      recordJobs(app.scheduler, logFiles);
      pages.write();
      unfollow = followSettings({ ...app, pages });
      logOutcomes(app.scheduler, log);
      await app.start();
      await notifier.resume();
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
