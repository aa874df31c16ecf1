import { join } from 'node:path';
import { execa } from 'execa';
import { folderConnection } from './api-client.js';
import { filesIn, tempFolder } from './files.js';
import { startServer } from './test-server.js';

export const FOLDER = 'Salt Road (2019)';
export const FILM = `${FOLDER}/Salt.Road.2019.1080p.mkv`;
export const TRAILER = `${FOLDER}/Salt.Road.2019.1080p-trailer.mp4`;
export const OFFICIAL = 'Salt Road (2019) Official Trailer';

/** A server, and a folder library of one film that has not been connected yet. */
export async function oneFilm(environment = {}) {
  const movies = tempFolder([FILM]);
  const teasarr = await startServer(environment);
  const { site } = teasarr;
  return {
    ...{ movies, teasarr, site },
    trailer: join(movies, TRAILER),
    connect: () => teasarr.connect(folderConnection(movies)),
    files: () => filesIn(movies),
    standing: async () => (await teasarr.get('/media/1/standings'))[0],
    asked: (type: string) => site.requests.filter((request) => request.type === type),
  };
}

/** Decodes the whole file, as a player would, and names its streams. */
export async function playable(file: string): Promise<string[]> {
  await execa('ffmpeg', ['-v', 'error', '-xerror', '-i', file, '-f', 'null', '-']);
  const args = ['-v', 'error', '-show_entries', 'stream=codec_name,width,height', '-of', 'csv=p=0'];
  return (await execa('ffprobe', [...args, file], { lines: true })).stdout;
}
