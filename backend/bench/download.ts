import { randomUUID } from 'node:crypto';
import { mkdir, readdir, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { execa } from 'execa';
import { startVideoSite } from '../test/stand-ins/video-site.js';
import { builtUrl } from './built.js';
import { median, rounded, timed, type Figure } from './figures.js';

const { Settings }: typeof import('../src/config/settings.js') = await import(
  builtUrl('config/settings.js')
);
const { createLogger }: typeof import('../src/log.js') = await import(builtUrl('log.js'));
const { buildServer }: typeof import('../src/server.js') = await import(builtUrl('server.js'));
const { CONVERSION_DEFAULTS }: typeof import('../src/profiles/conversion-schemas.js') =
  await import(builtUrl('profiles/conversion-schemas.js'));
const args: typeof import('../src/downloads/site/ytdlp-args.js') = await import(
  builtUrl('downloads/site/ytdlp-args.js')
);

/** The first warms both sides up, and is not counted. */
const FILMS = [
  'Salt Road',
  'Glass Orchard',
  'Paper Harbour',
  'Copper Tide',
  'Winter Kiln',
  'Moth Lantern',
];
const TARGET = 1.3;
const API_KEY = randomUUID();

/** One trailer at a time, from adding a film's folder to the file in it, so that nothing overlaps. */
export async function benchDownload(folder: string): Promise<Figure[]> {
  const site = await startVideoSite({ usualStart: true });
  const environment = { ...process.env };
  Object.assign(process.env, site.env);
  const ffmpeg = await recordingFfmpeg(folder);
  await mkdir(join(folder, 'data'));
  const settings = new Settings(join(folder, 'data'), {
    ...{ APP_HOST: '127.0.0.1', APP_PORT: '0', API_KEY, DOWNLOAD_PAUSE_SECONDS: '0' },
    ...{ FFMPEG_PATH: ffmpeg.path, YTDLP_PATH: environment.YTDLP_PATH || 'yt-dlp' },
  });
  const server = await buildServer(settings, createLogger('silent', process.stderr));
  try {
    const port = await server.start();
    const version = (await server.app.tools.version('yt-dlp')) ?? '';
    const setup = { version, ffmpegPath: ffmpeg.path, cookiesFile: undefined };
    const common = args.commonArgs({ ...setup, nodePath: process.execPath });
    const ytdlp = (action: string[], cwd: string) =>
      execa(settings.current.ytdlpPath, [...common, ...action], { cwd });

    const ours: number[] = [];
    const bare: number[] = [];
    for (const film of FILMS) {
      const { id } = site.add({ title: `${film} (2019) Official Trailer`, duration: 120 });
      const scratch = join(folder, `bare-${id}`);
      const filmFolder = join(folder, film, `${film} (2019)`);
      await Promise.all([scratch, filmFolder].map((path) => mkdir(path, { recursive: true })));
      await writeFile(join(filmFolder, `${film} (2019).mkv`), 'film');

      bare.push(
        await timed(async () => {
          await ytdlp(args.searchArgs(`${film} 2019 trailer`, CONVERSION_DEFAULTS), scratch);
          const inspect = args.inspectArgs(`https://youtu.be/${id}`, CONVERSION_DEFAULTS);
          await writeFile(join(scratch, args.INFO_FILE), (await ytdlp(inspect, scratch)).stdout);
          await ytdlp(args.fetchArgs(CONVERSION_DEFAULTS), scratch);
        }),
      );
      ours.push(
        await timed(async () => {
          await connectFolder(port, film, join(folder, film));
          await server.app.scheduler.idle();
        }),
      );
      if (!(await readdir(filmFolder)).some((name) => name.endsWith('-trailer.mp4')))
        throw new Error(`${film} got no trailer.`);
    }
    return figures(median(ours.slice(1)), median(bare.slice(1)), await ffmpeg.passes());
  } finally {
    await server.stop();
    await site.close();
    for (const name of Object.keys(site.env)) Reflect.deleteProperty(process.env, name);
    Object.assign(process.env, environment);
  }
}

async function connectFolder(port: number, name: string, path: string): Promise<void> {
  const response = await fetch(`http://127.0.0.1:${port}/api/v1/connections`, {
    method: 'POST',
    headers: { 'content-type': 'application/json', 'x-api-key': API_KEY },
    body: JSON.stringify({ name, type: 'folder', kind: 'movie', path }),
  });
  if (!response.ok) throw new Error(await response.text());
}

function figures(ours: number, bare: number, passes: string[]): Figure[] {
  const encodes = passes.filter((pass) => !pass.includes(' -c copy ')).length;
  // Each film is merged once by the bare calls, and once by the server's.
  const extra = passes.length - 2 * FILMS.length;
  return [
    {
      name: 'One trailer',
      value: `${rounded(ours)} ms`,
      beside: `bare yt-dlp ${rounded(bare)} ms (${rounded(ours / bare)} times)`,
      target: { text: `at most ${TARGET} times`, met: ours <= TARGET * bare },
    },
    { name: 'Encoder runs', value: String(encodes), target: { text: 'none', met: encodes === 0 } },
    {
      name: 'ffmpeg passes besides the merge',
      value: String(extra),
      target: { text: 'none', met: extra === 0 },
    },
  ];
}

/** The real ffmpeg, behind a script that notes each command line. */
async function recordingFfmpeg(folder: string) {
  const path = join(folder, 'ffmpeg');
  const script = '#!/bin/sh\necho "$*" >> "$0.log"\nexec "${FFMPEG_PATH:-ffmpeg}" "$@"\n';
  await writeFile(path, script, { mode: 0o755 });
  const lines = async () => (await readFile(`${path}.log`, 'utf8')).split('\n');
  return { path, passes: async () => (await lines()).filter((line) => line.includes(' -i ')) };
}
