import { join } from 'node:path';
import { startArr } from '../stand-ins/arr.js';
import { startVideoSite } from '../stand-ins/video-site.js';
import { pretendDisk, smallDisk } from './disks.js';
import { folderOf, Library, videoIdOf } from './library.js';
import type { Film } from './plan.js';
import { Server } from './server.js';
import { Trap } from './trap.js';
import { User } from './user.js';

export type World = Awaited<ReturnType<typeof createWorld>>;

/** A server with all that is around it. Radarr lists only the films that need no trailer yet. */
export async function createWorld(folder: string, films: Film[], inject: boolean) {
  const disk = inject ? pretendDisk : smallDisk;
  const libraryDisk = disk(join(folder, 'nas'), 16 + Math.ceil(films.length / 2));
  const dataDisk = disk(join(folder, 'appdata'), 96);
  const dataFolder = join(dataDisk.path, 'teasarr');
  const library = new Library(libraryDisk.path, films);
  await library.create();

  const trap = new Trap();
  const site = await startVideoSite();
  site.onRequest = async ({ type }) => {
    if (type !== 'search') await trap.reach(type === 'extract' ? 'asking' : 'fetching');
  };
  const videos = films.map((film) => {
    const { title, year, seconds, formats } = film;
    // These come first in a search, and would be there for the taking when the trailer fails.
    site.add({ title: `${folderOf(film)} Trailer Reaction`, channel: 'Sofa Critics', views: 9e6 });
    site.add({ title: `${title} (${year - 31}) Official Trailer` });
    const official = `${folderOf(film)} Official Trailer`;
    return site.add({ id: videoIdOf(film), title: official, duration: seconds, formats });
  });
  const radarr = await startArr({
    app: 'Radarr',
    rootFolders: [library.path],
    items: films.filter(({ ownTrailer }) => ownTrailer).map((film) => library.inRadarr(film)),
  });
  const server = new Server({
    folder,
    environment: { ...site.env, APP_DATA_DIR: dataFolder },
    onMoment: (moment) => trap.reach(moment),
  });

  return {
    ...{ library, libraryDisk, dataDisk, dataFolder, site, videos, radarr, server, trap },
    database: join(dataFolder, 'teasarr.db'),
    workFolder: join(dataFolder, 'work'),
    user: new User(server),
    async close() {
      await server.end('SIGKILL');
      library.close();
      await Promise.all([site.close(), radarr.close()]);
      for (const each of [libraryDisk, dataDisk]) each.remove();
    },
  };
}
