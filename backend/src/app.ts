import { join } from 'node:path';
import { BatchActions } from './batch-actions/batch-actions.js';
import { BatchRepository } from './batch-actions/repository.js';
import type { Settings } from './config/settings.js';
import { Connections } from './connections/connections.js';
import { ConnectionRepository } from './connections/repository.js';
import { PlexSignIn } from './connections/servers/plex-sign-in.js';
import { ServerRefresh } from './connections/servers/refresh.js';
import { StreamedTrailers } from './connections/servers/streamed-trailers.js';
import { Webhooks } from './connections/webhooks/webhooks.js';
import { openDatabase } from './db/database.js';
import { databaseIn } from './db/file.js';
import { StoredValue } from './db/state.js';
import { AttemptRepository } from './downloads/attempts.js';
import { Converter } from './downloads/convert/converter.js';
import { Download } from './downloads/download-job.js';
import { FileActions } from './downloads/files/actions.js';
import { checkFiles } from './downloads/files/check.js';
import { Placer } from './downloads/files/place.js';
import { PlacementRepository } from './downloads/files/placements.js';
import { RecycleBin } from './downloads/files/recycle-bin.js';
import { RecycledRepository } from './downloads/files/recycled.js';
import { FileRepository } from './downloads/files/repository.js';
import { Shelver } from './downloads/files/shelver.js';
import { FileUpkeep } from './downloads/files/upkeep.js';
import { PickRequests } from './downloads/pick-request.js';
import { Playback } from './downloads/playback/playback.js';
import { RemuxCache } from './downloads/playback/remux-cache.js';
import { DOWNLOAD_QUEUE } from './downloads/queue-name.js';
import { QueuePause } from './downloads/queue-pause.js';
import { DownloadQueue } from './downloads/queue.js';
import { DownloadRequests } from './downloads/requests.js';
import { Cookies } from './downloads/site/cookies.js';
import { Pacer } from './downloads/site/pacer.js';
import { SiteBlock } from './downloads/site/site-block.js';
import { Standings } from './downloads/standings.js';
import { Wanted } from './downloads/wanted.js';
import { WorkFolder } from './downloads/work-folder.js';
import { Events } from './events.js';
import { History } from './history/history.js';
import { Artwork } from './library/artwork.js';
import { Catalogue } from './library/catalogue.js';
import { Columns } from './library/columns/columns.js';
import { MediaRepository } from './library/media.js';
import { PictureCache } from './library/picture-cache.js';
import { Removals } from './library/removals.js';
import { ViewRepository } from './library/saved-views/repository.js';
import { ScanRepository } from './library/scan-repository.js';
import { Scanner } from './library/scan.js';
import { SourceRepository } from './library/sources.js';
import { Sync } from './library/sync.js';
import { defineLibraryJobs } from './library/tasks.js';
import { Titles } from './library/titles.js';
import type { Logger } from './log.js';
import { withJobContext } from './logs/job-context.js';
import { Blocklist } from './picking/blocklist.js';
import { Tmdb } from './picking/tmdb/tmdb.js';
import { ProfileRepository } from './profiles/repository.js';
import { eventLoopExecutor, inlineExecutor, Scheduler, SqlStore } from './scheduler/index.js';
import { Tools } from './system/tools.js';
import { YtdlpUpdater } from './system/ytdlp/updater.js';
import { Wizard } from './wizard/wizard.js';

export interface AppOptions {
  settings: Settings;
  log: Logger;
  /** Where the database, work files and caches go. */
  stateFolder: string;
  /** Workers can reach this process, so QUEUE_URL applies. */
  takesWorkers?: boolean;
}

/** Jobs that run at once: the scheduler's usual ten, and with workers this many downloads more. */
const JOBS = { usual: 10, onWorkers: 32 };

export type App = Awaited<ReturnType<typeof createApp>>;

/** Builds every feature and wires them together. Nothing runs until `start`. */
export async function createApp(options: AppOptions) {
  // Each stage gets all the parts so far, and adds its own.
  const library = addLibrary(await openBase(options));
  const app = addActions(await addDownloads(addFiles(addSite(library))));
  defineUpkeep(app);

  return {
    ...app,

    /** Cleans up after any crash, and starts running jobs. */
    async start(): Promise<void> {
      await app.workFolder.sweep();
      await app.upkeep.finishPlacing();
      await app.siteBlock.restore();
      await app.queuePause.restore();
      await app.removals.resume();
      await app.workers?.start();
      await app.scheduler.start();
    },

    async stop(): Promise<void> {
      // Docker waits ten seconds before it kills.
      await app.scheduler.stop({ deadline: '8s' });
      await app.workers?.stop();
      app.siteBlock.stop();
      await app.db.destroy();
    },
  };
}

async function openBase({ settings, log, stateFolder, takesWorkers }: AppOptions) {
  const hasWorkers = takesWorkers && settings.current.queueUrl !== '';
  const databaseFile = databaseIn(stateFolder);
  const db = await openDatabase(databaseFile);
  const scheduler = new Scheduler({
    store: new SqlStore({ db, dialect: 'sqlite' }),
    concurrency: JOBS.usual + (hasWorkers ? JOBS.onWorkers : 0),
    // One more than may encode, so that the next trailer is fetched meanwhile.
    queues: { [DOWNLOAD_QUEUE]: { concurrency: settings.current.encodeConcurrency + 1 } },
    timeZone: settings.current.timeZone || undefined,
    logger: log,
    executors: {
      'event-loop': withJobContext(eventLoopExecutor),
      inline: withJobContext(inlineExecutor),
    },
  });
  return {
    ...{ settings, log, stateFolder, hasWorkers, databaseFile, db, scheduler },
    events: new Events(),
    tools: new Tools(settings),
    columns: new Columns(db),
  };
}

/** Connections, and the titles that they list. */
function addLibrary(base: Awaited<ReturnType<typeof openBase>>) {
  const { db, events, settings, log, columns } = base;
  const connectionRecords = new ConnectionRepository(db);
  const plexSignIn = new PlexSignIn(settings, new StoredValue(db, 'plex-client-id'));
  const sources = new SourceRepository(db);
  const media = new MediaRepository(db, sources, columns);
  const scanner = new Scanner(new ScanRepository(db), events);
  const parts = { ...base, connections: connectionRecords, sources, media, scanner };
  const sync = new Sync(parts);
  const tmdb = new Tmdb(base);
  const pictures = new PictureCache(join(base.stateFolder, 'cache', 'artwork'));
  return {
    ...{ ...base, connectionRecords, plexSignIn, media, scanner, sync, tmdb, pictures },
    connections: new Connections(connectionRecords, events, plexSignIn),
    profiles: new ProfileRepository(db, events),
    webhooks: new Webhooks({ ...parts, sync }),
    history: new History(base),
    syncJob: defineLibraryJobs({ ...parts, sync }),
    removals: new Removals(base),
    serverRefresh: new ServerRefresh(parts),
    streamed: new StreamedTrailers(connectionRecords, log),
    artwork: new Artwork({ ...parts, pictures, tmdb }),
  };
}

/** Whether, how fast and as whom the video site may be asked. */
function addSite(parts: ReturnType<typeof addLibrary>) {
  const { db, settings } = parts;
  const siteBlock = new SiteBlock({ ...parts, stored: new StoredValue(db, 'site-block') });
  return {
    ...{ ...parts, siteBlock },
    queuePause: new QueuePause({ ...parts, stored: new StoredValue(db, 'queue-paused') }),
    cookies: new Cookies({ ...parts, siteBlock, stale: new StoredValue(db, 'stale-cookies') }),
    pacer: new Pacer(settings, siteBlock),
    wizard: new Wizard(parts),
  };
}

/** How a file enters the library, and leaves it. */
function addFiles(parts: ReturnType<typeof addSite>) {
  const { db, settings, stateFolder } = parts;
  const files = new FileRepository(db);
  const blocklist = new Blocklist(db);
  const placements = new PlacementRepository(db);
  const placer = new Placer(placements, settings);
  const recycleBin = new RecycleBin({
    ...{ ...parts, blocklist, placer },
    recycled: new RecycledRepository(db),
    binFolder: join(stateFolder, 'recycle'),
  });
  return {
    ...{ ...parts, files, blocklist, placer, recycleBin },
    upkeep: new FileUpkeep({ ...parts, files, recycleBin, placer }),
    shelver: new Shelver({ settings, placer, placements, recycleBin }),
    workFolder: new WorkFolder(join(stateFolder, 'work')),
    remuxCache: new RemuxCache({ ...parts, folder: join(stateFolder, 'cache', 'playback') }),
  };
}

/** From what is wanted to the job that fetches it. */
async function addDownloads(earlier: ReturnType<typeof addFiles>) {
  const attempts = new AttemptRepository(earlier.db);
  const parts = {
    ...{ ...earlier, attempts },
    wanted: new Wanted({ ...earlier, attempts }),
    pickRequests: new PickRequests({ ...earlier, films: earlier.tmdb }),
    converter: new Converter(earlier),
  };
  // Loaded on demand, so that a server on its own pays nothing for BullMQ and its drivers.
  const workers = parts.hasWorkers
    ? await import('./workers/server/workers.js').then(({ Workers }) =>
        Workers.create({ ...parts, mostDownloads: JOBS.onWorkers }),
      )
    : undefined;
  const download = new Download({ ...parts, converter: workers?.converter ?? parts.converter });
  const queue = new DownloadQueue({ ...parts, download });
  return { ...parts, workers, queue, updater: new YtdlpUpdater({ ...parts, queue }) };
}

/** What a user can look at, and ask for. */
function addActions(earlier: Awaited<ReturnType<typeof addDownloads>>) {
  const { db, events, columns, settings, profiles, queue } = earlier;
  const views = new ViewRepository(db, events);
  const catalogue = new Catalogue(db, columns, views, async () => ({
    ...settings.current,
    wantedBy: await profiles.trailerFilters(),
    downloading: queue.active,
  }));
  const requests = new DownloadRequests(earlier);
  const parts = { ...earlier, views, catalogue, requests, batches: new BatchRepository(db) };
  return {
    ...parts,
    titles: new Titles({ ...parts, connections: parts.connectionRecords }),
    standings: new Standings(parts),
    fileActions: new FileActions(parts),
    batchActions: new BatchActions(parts),
    playback: new Playback(parts),
  };
}

function defineUpkeep(app: ReturnType<typeof addActions>): void {
  app.scheduler.define('clean-up', async () => {
    await app.removals.resume();
    await app.history.expire();
    await app.batches.expire();
    await app.pictures.prune();
    await app.remuxCache.prune();
    await app.media.forgetLackedPosters();
    return app.upkeep.daily();
  });
  app.scheduler.define('check-files', (_, context) => checkFiles(app, context));
}
