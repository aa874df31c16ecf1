import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { execa } from 'execa';
import { rowsWritten } from '../test/row-writes.js';
import { startVideoSite, type VideoSite } from '../test/stand-ins/video-site.js';
import { median } from './figures.js';
import { startGeneratedLibrary, type GeneratedLibrary } from './generated-library.js';
import { startMeasuredServer, type MeasuredServer } from './measured-server.js';

export type LibraryRun = Awaited<ReturnType<typeof runLibrary>>;

interface Rig {
  count: number;
  library: GeneratedLibrary;
  site: VideoSite;
  dataFolder: string;
}

const FLOOR = fileURLToPath(new URL('library-floor.js', import.meta.url));
const ROUNDS = 3;
const IDLE_MS = 5000;
/** What a browser asks for while someone looks through the library. */
const REQUESTS = ['media?limit=60', 'media/1', 'media?limit=60&q=harbour', 'connections'];

/** Takes every measurement for one size of library. Times are in ms, and memory in MB. */
export async function runLibrary(folder: string, count: number) {
  const library = await startGeneratedLibrary({
    ...{ count, root: join(folder, 'films'), onDisk: true },
    listFile: join(folder, 'list.json'),
  });
  const site = await startVideoSite({ usualStart: true });
  const rig = { count, library, site, dataFolder: join(folder, 'data') };
  try {
    const { peak, ...latencies } = await withServer(rig, (server) => underRequests(rig, server));
    await rm(rig.dataFolder, { recursive: true });
    const alone = await withServer(rig, (server) => undisturbed(rig, server));
    return {
      count,
      latencies,
      ...alone,
      peak: Math.max(peak, alone.peak),
      ...(await restarts(rig)),
    };
  } finally {
    await Promise.all([library.close(), site.close()]);
    await rm(folder, { recursive: true });
  }
}

async function withServer<Result>(
  { site, dataFolder }: Rig,
  measure: (server: MeasuredServer) => Promise<Result>,
): Promise<Result> {
  const settings = { ...site.env, APP_DATA_DIR: dataFolder, DOWNLOAD_PAUSE_SECONDS: '0' };
  const server = await startMeasuredServer(settings);
  return measure(server).finally(server.stop);
}

/** Downloads are on, so the backlog is queued; the queue is paused, so none of it starts. */
async function prepare({ api }: MeasuredServer): Promise<void> {
  await api('POST', 'downloads/pause');
  // This waits for the start-up's look at the tools.
  await api('GET', 'system');
}

/** A connection's first sync scans each title that it adds. */
async function firstSync({ library, count }: Rig, server: MeasuredServer): Promise<number> {
  await server.api('POST', 'connections', library.connection);
  const time = await server.latest('sync-connection');
  const { total } = await server.api<{ total: number }>('GET', 'jobs?handler=download&limit=1');
  if (total !== count) throw new Error(`The sync queued ${total} downloads of ${count}.`);
  return time;
}

async function undisturbed(rig: Rig, server: MeasuredServer) {
  await prepare(server);
  const first = await firstSync(rig, server);
  const [floors, repeats]: [number[], number[]] = [[], []];
  const written = await rowsWritten(join(rig.dataFolder, 'teasarr.db'), async () => {
    for (let round = 0; round < ROUNDS; round++) {
      floors.push(Number((await execa(process.execPath, [FLOOR, rig.library.listUrl])).stdout));
      repeats.push((await server.run('sync')) + (await server.run('scan')));
    }
    await server.run('download-missing');
  });
  const { peak } = await server.memory();
  return { first, floor: median(floors), repeated: median(repeats), written, peak };
}

async function underRequests(rig: Rig, server: MeasuredServer) {
  await prepare(server);
  // Until the list has been read there is no title to ask for.
  const lists = REQUESTS.filter((path) => path !== 'media/1');
  const sync = await server.latenciesDuring(lists, () => firstSync(rig, server));
  const scan = await server.latenciesDuring(REQUESTS, async () => {
    for (const task of ['sync', 'scan', 'download-missing']) await server.run(task);
  });
  const encode = await server.latenciesDuring(REQUESTS, await encoding(rig, server));
  return { sync, scan, encode, peak: (await server.memory()).peak };
}

/** Lets one download through, to a codec that the site does not have. */
async function encoding({ library, site }: Rig, { api, finished }: MeasuredServer) {
  const { title, year } = library.film(1);
  const { id } = site.add({ title: `${title} (${year}) Official Trailer` });
  await api('PATCH', 'profiles/1', { videoCodec: 'h265' });
  const { jobId } = await api<{ jobId: string }>('POST', 'media/1/downloads', {
    url: `https://youtu.be/${id}`,
  });
  await api('POST', 'downloads/resume');
  await api('POST', 'downloads/pause');
  return async () => {
    await finished(jobId);
    const { trailers } = await api<{ trailers: { path: string }[] }>('GET', 'media/1');
    if (!trailers[0]) throw new Error('The encode left no trailer.');
    await rm(join(library.film(1).path, trailers[0].path));
  };
}

/** Starts on the filled database, and rests once the start-up's own work is done. */
async function restarts(rig: Rig) {
  const starts: number[] = [];
  for (let round = 1; round < ROUNDS; round++)
    starts.push(await withServer(rig, async ({ startMs }) => startMs));
  return withServer(rig, async (server) => {
    await sleep(IDLE_MS);
    return { start: median([...starts, server.startMs]), idle: (await server.memory()).now };
  });
}
