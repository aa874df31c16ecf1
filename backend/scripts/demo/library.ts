import { copyFile, mkdir, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import pMap from 'p-map';
import { radarrMovie, sonarrSeries, type Arr } from '../../test/stand-ins/arr.js';
import { makeVideoFile } from '../../test/stand-ins/streams.js';
import { makeBackdrop, makePoster } from './artwork/pictures.js';
import { factsOf } from './facts.js';
import { seasonsOf, type DemoTitle } from './titles.js';

const EPISODES_PER_SEASON = 10;
const AT_ONCE = { concurrency: 4 };

const nameOf = ({ title, year }: DemoTitle) => `${title} (${year})`;

export async function stockRadarr(radarr: Arr, root: string, films: DemoTitle[]): Promise<void> {
  const stock = async (film: DemoTitle, index: number) => {
    const { title, year } = film;
    const record = { id: index + 1, title, year, path: join(root, nameOf(film)), ...factsOf(film) };
    return film.twist === 'upcoming'
      ? radarrMovie({ ...record, status: 'announced', isAvailable: false })
      : radarrMovie({ ...record, file: await writeFilm(record.path, film) });
  };
  radarr.drawCover = coversOf(films);
  radarr.items = await pMap(films, stock, AT_ONCE);
}

export async function stockSonarr(sonarr: Arr, root: string, series: DemoTitle[]): Promise<void> {
  const stock = async (show: DemoTitle, index: number) => {
    const { title, year } = show;
    const record = { id: index + 1, title, year, path: join(root, title), ...factsOf(show) };
    const seasons = seasonsOf(show);
    for (const season of seasons) {
      for (let episode = 1; episode <= EPISODES_PER_SEASON; episode++) {
        const file = `${title} - S0${season}E${String(episode).padStart(2, '0')}.mp4`;
        await writeVideo(join(record.path, `Season 0${season}`, file));
      }
    }
    await writeOwnTrailer(join(record.path, 'Trailers', `${title}-trailer.mp4`), show);
    return sonarrSeries({ ...record, episodes: seasons.length * EPISODES_PER_SEASON });
  };
  sonarr.drawCover = coversOf(series);
  sonarr.items = await pMap(series, stock, AT_ONCE);
}

export async function stockFolder(root: string, films: DemoTitle[]): Promise<void> {
  const stock = async (film: DemoTitle) => {
    const folder = join(root, nameOf(film));
    await writeFilm(folder, film);
    if (!film.bare) await writeFile(join(folder, 'poster.jpg'), await makePoster(film));
  };
  await pMap(films, stock, AT_ONCE);
}

/** Pictures are drawn when first looked at, which keeps the start quick. */
function coversOf(titles: DemoTitle[]): Arr['drawCover'] {
  return (id, type) => {
    const title = titles[id - 1];
    return title && (type === 'poster' ? makePoster(title) : makeBackdrop(title));
  };
}

async function writeFilm(folder: string, film: DemoTitle): Promise<string> {
  const file = `${nameOf(film)}.mp4`;
  await writeVideo(join(folder, file));
  await writeOwnTrailer(join(folder, `${nameOf(film)}-trailer.mp4`), film);
  return file;
}

async function writeOwnTrailer(path: string, { twist }: DemoTitle): Promise<void> {
  if (twist === 'has-trailer') await writeVideo(path, 65, 'A trailer that was already there');
}

async function writeVideo(path: string, seconds = 5, caption?: string): Promise<void> {
  await mkdir(dirname(path), { recursive: true });
  await copyFile(await makeVideoFile('mp4', seconds, caption), path);
}
