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
import { StoredValue } from './db/state.js';
import { AttemptRepository } from './downloads/attempts.js';
import { Converter } from './downloads/convert/converter.js';
import { Download } from './downloads/download-job.js';
import { Cookies } from './downloads/site/cookies.js';
import { Pacer } from './downloads/site/pacer.js';
import { PickRequests } from './downloads/pick-request.js';
import { FileActions } from './downloads/files/actions.js';
import { checkFiles } from './downloads/files/check.js';
import { FileRepository } from './downloads/files/repository.js';
import { Shelver } from './downloads/files/shelver.js';
import { FileUpkeep } from './downloads/files/upkeep.js';
import { Placer } from './downloads/files/place.js';
import { PlacementRepository } from './downloads/files/placements.js';
import { Playback } from './downloads/playback/playback.js';
import { RemuxCache } from './downloads/playback/remux-cache.js';
import { QueuePause } from './downloads/queue-pause.js';
import { DownloadQueue } from './downloads/queue.js';
import { RecycleBin } from './downloads/files/recycle-bin.js';
import { RecycledRepository } from './downloads/files/recycled.js';
import { DownloadRequests } from './downloads/requests.js';
import { DOWNLOAD_QUEUE, SiteBlock } from './downloads/site/site-block.js';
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
export async function createApp({ settings, log, stateFolder, takesWorkers }: AppOptions) {
  const hasWorkers = takesWorkers && settings.current.queueUrl !== '';
  const db = await openDatabase(join(stateFolder, 'teasarr.db'));
  const events = new Events();
  const tools = new Tools(settings);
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
  const columns = new Columns(db);
  const base = { db, columns, events, settings, log, tools, scheduler };

  const connectionRecords = new ConnectionRepository(db);
  const plexSignIn = new PlexSignIn(settings, new StoredValue(db, 'plex-client-id'));
  const connections = new Connections(connectionRecords, events, plexSignIn);
  const profiles = new ProfileRepository(db, events);

  const sources = new SourceRepository(db);
  const media = new MediaRepository(db, sources, columns);
  const scanner = new Scanner(new ScanRepository(db), events);
  const library = { ...base, connections: connectionRecords, sources, media, scanner };
  const sync = new Sync(library);
  const webhooks = new Webhooks({ ...library, sync });
  const history = new History(base);
  const syncJob = defineLibraryJobs({ ...library, sync });

  const serverRefresh = new ServerRefresh(library);
  const streamed = new StreamedTrailers(connectionRecords, log);

  const siteBlock = new SiteBlock({ ...base, stored: new StoredValue(db, 'site-block') });
  const queuePause = new QueuePause({ ...base, stored: new StoredValue(db, 'queue-paused') });
  const cookies = new Cookies({ ...base, siteBlock, stale: new StoredValue(db, 'stale-cookies') });
  const pacer = new Pacer(settings, siteBlock);
  const attempts = new AttemptRepository(db);
  const placements = new PlacementRepository(db);
  const placer = new Placer(placements, settings);
  const workFolder = new WorkFolder(join(stateFolder, 'work'));
  const wanted = new Wanted({ ...base, media, profiles, attempts });
  const blocklist = new Blocklist(db);
  const tmdb = new Tmdb(base);
  const pictures = new PictureCache(join(stateFolder, 'cache', 'artwork'));
  const remuxCache = new RemuxCache({ ...base, folder: join(stateFolder, 'cache', 'playback') });
  const pickRequests = new PickRequests({ ...base, media, blocklist, films: tmdb });
  const recycleBin = new RecycleBin({
    ...{ ...base, media, blocklist, placer },
    recycled: new RecycledRepository(db),
    binFolder: join(stateFolder, 'recycle'),
  });
  const files = new FileRepository(db);
  const batches = new BatchRepository(db);
  const upkeep = new FileUpkeep({ ...base, files, recycleBin, placer });
  scheduler.define('clean-up', async () => {
    await history.expire();
    await batches.expire();
    await pictures.prune();
    await remuxCache.prune();
    await media.forgetLackedPosters();
    return upkeep.daily();
  });
  scheduler.define('check-files', (_, context) =>
    checkFiles({ ...base, files, attempts }, context),
  );
  const shelver = new Shelver({ settings, placer, placements, recycleBin });
  const wizard = new Wizard(base);
  const downloads = {
    ...base,
    wizard,
    media,
    scanner,
    profiles,
    wanted,
    attempts,
    pickRequests,
    recycleBin,
  };
  const converter = new Converter(base);
  // Loaded on demand, so that a server on its own pays nothing for BullMQ and its drivers.
  const workers = hasWorkers
    ? await import('./workers/server/workers.js').then(({ Workers }) =>
        Workers.create({ ...base, cookies, pacer, siteBlock, mostDownloads: JOBS.onWorkers }),
      )
    : undefined;
  const download = new Download({
    streamed,
    converter: workers?.converter ?? converter,
    ...downloads,
    pacer,
    siteBlock,
    cookies,
    shelver,
  });
  const queue = new DownloadQueue({ ...downloads, download, workFolder });
  const updater = new YtdlpUpdater({ ...base, siteBlock, queue });
  const requests = new DownloadRequests({ ...downloads, blocklist, queue });

  const views = new ViewRepository(db, events);
  const catalogue = new Catalogue(db, columns, views, async () => ({
    ...settings.current,
    wantedBy: await profiles.trailerFilters(),
    downloading: queue.active,
  }));
  const standings = new Standings({ ...downloads, catalogue, queue, queuePause, siteBlock });
  const fileActions = new FileActions({ ...downloads, catalogue, files, placer, workFolder });
  const batchActions = new BatchActions({ ...downloads, catalogue, requests, batches });
  const playback = new Playback({ tools, media, remuxCache });
  const titles = new Titles({ ...library, catalogue });
  const artwork = new Artwork({ ...library, pictures, tmdb });

  return {
    ...{ ...base, connections, profiles, sync, syncJob, catalogue, views, titles, artwork },
    ...{
      plexSignIn,
      serverRefresh,
      webhooks,
      history,
      siteBlock,
      converter,
      cookies,
      updater,
      wanted,
      queue,
      queuePause,
      requests,
      standings,
      recycleBin,
      batchActions,
      fileActions,
      pacer,
      wizard,
      playback,
      workers,
    },

    /** Cleans up after any crash, and starts running jobs. */
    async start(): Promise<void> {
      await workFolder.sweep();
      await upkeep.finishPlacing();
      await siteBlock.restore();
      await queuePause.restore();
      await workers?.start();
      await scheduler.start();
    },

    async stop(): Promise<void> {
      // Docker waits ten seconds before it kills.
      await scheduler.stop({ deadline: '8s' });
      await workers?.stop();
      siteBlock.stop();
      await db.destroy();
    },
  };
}
