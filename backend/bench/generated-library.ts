import { createHash } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { setImmediate as nextTurn } from 'node:timers/promises';
import pMap from 'p-map';
import { radarrMovie, systemStatus, type ArrItem } from '../test/stand-ins/arr-records.js';
import { sendJson, serveOnLoopback } from '../test/stand-ins/loopback.js';

export interface LibraryOptions {
  count: number;
  /** The folder that the films are said to be in. */
  root: string;
  /** Whether each film's folder and an empty video file are made. */
  onDisk?: boolean;
  /** Where to write the list beforehand, so that sending it costs next to nothing. */
  listFile?: string;
  /** The same seed gives the same films. */
  seed?: number;
}

export interface GeneratedLibrary {
  /** The body of `POST /connections` that leads to it. */
  connection: object;
  listUrl: string;
  /** The film with this id, from 1 to `count`. */
  film(id: number): ArrItem;
  close(): Promise<void>;
}

const words = (text: string) => text.split(' ');
const OPENINGS = ['', '', '', 'The ', 'The ', 'A ', 'Return to ', 'Beyond the ', 'La ', 'Der '];
const QUALITIES = words(
  'Amber Broken Crimson Distant Électrique Frozen Golden Hollow Iron Jade Kindred Last Midnight Naïve Öde Paper Quiet Restless Silent Tin Última Velvet Wild Yellow Zero',
);
const THINGS = words(
  'Archive Bridge Café Dune Engine Ferry Garden Harbour Island Jalapeño Kingdom Lantern Mirror Noël Orchard Parish Quarry River Señora Tide Umbrella Voyage Winter Fjörður Château',
);
const PLACES = words(
  'Aldermoor Brézé Calloway Dunmarrow Ełkowo Fenwick Görlund Halcyon Ithmar São-Brás',
);
const ENDINGS = ['', '', '', '', '', ' II', ' 3', ': The Reckoning', ' & Son', "'s End"];
const GENRES = words(
  'Action Adventure Animation Comedy Crime Documentary Drama Family Fantasy Horror Mystery Romance Thriller Western',
);
/** With Radarr's ids. Most of a library is in one language. */
const LANGUAGES = [
  ...Array.from({ length: 10 }, () => ({ id: 1, name: 'English' })),
  ...words('French Spanish German Italian Danish Dutch Japanese').map((name, at) => ({
    id: at + 2,
    name,
  })),
];
const FILMS_PER_CHUNK = 50;

/** A stand-in Radarr whose films are made as they are sent, so that any number fits in memory. */
export async function startGeneratedLibrary(options: LibraryOptions): Promise<GeneratedLibrary> {
  const { count, root, onDisk = false, listFile, seed = 1 } = options;
  const film = (id: number) => inventFilm(id, root, seed);
  const ids = Array.from({ length: count }, (_, index) => index + 1);
  await mkdir(root, { recursive: true });
  if (onDisk) await pMap(ids, (id) => writeFilm(film(id)), { concurrency: 16 });

  async function* list(): AsyncGenerator<string> {
    yield '[';
    for (let at = 0; at < count; at += FILMS_PER_CHUNK) {
      const films = ids.slice(at, at + FILMS_PER_CHUNK).map(film);
      // Radarr indents its JSON, which is a good part of a film's size on the wire.
      yield (at > 0 ? ',' : '') + JSON.stringify(films, null, 2).slice(1, -1);
      // A reader that keeps up would otherwise leave the rest of this process no turn.
      await nextTurn();
    }
    yield ']';
  }

  if (listFile) await writeFile(listFile, list());

  const { origin, close } = await serveOnLoopback((_request, response, { pathname }) => {
    const route = pathname.toLowerCase().replace('/api/v3/', '');
    if (route === 'system/status') return sendJson(response, systemStatus('Radarr', ''));
    if (route === 'tag') return sendJson(response, []);
    if (route === 'rootfolder')
      return sendJson(response, [{ id: 1, path: root, accessible: true }]);
    if (route === 'movie')
      return pipeline(
        listFile ? createReadStream(listFile) : Readable.from(list()),
        response.setHeader('content-type', 'application/json'),
      );
    const id = Number(/^movie\/(\d+)$/.exec(route)?.[1]);
    if (id >= 1 && id <= count) return sendJson(response, film(id));
    sendJson(response, { message: 'NotFound' }, 404);
  });
  const connection = {
    name: 'Generated',
    type: 'radarr',
    url: origin,
    apiKey: 'any',
    pathMappings: [],
  };
  return { connection, listUrl: `${origin}/api/v3/movie`, film, close };
}

function inventFilm(id: number, root: string, seed: number): ArrItem {
  const dice = createHash('sha512').update(`${seed} ${id}`).digest();
  let thrown = 0;
  const below = (limit: number) => dice.readUInt16BE(2 * thrown++) % limit;
  const oneOf = <T>(options: T[]) => options[below(options.length)] as T;
  const name = () => `${oneOf(QUALITIES)} ${oneOf(THINGS)}`;

  const title =
    oneOf(OPENINGS) + name() + (below(2) ? ` of ${oneOf(PLACES)}` : '') + oneOf(ENDINGS);
  // Libraries lean towards recent years.
  const year = 2025 - Math.min(below(90), below(90));
  const stem = `${title.replace(':', ' -')} (${year})`;
  return radarrMovie({
    ...{ id, title, year },
    path: join(root, `${stem} [${id}]`),
    file: `${stem} Bluray-1080p.mkv`,
    genres: [...new Set([oneOf(GENRES), oneOf(GENRES), oneOf(GENRES)])],
    originalLanguage: oneOf(LANGUAGES),
    alternateTitles: Array.from({ length: below(3) }, () => ({
      sourceType: 'tmdb',
      movieMetadataId: id,
      title: name(),
    })),
    runtime: 75 + below(100),
    added: new Date(Date.UTC(2018, 0, 1 + below(2900), 0, below(1440))).toISOString(),
  });
}

async function writeFilm({ path, movieFile }: ArrItem): Promise<void> {
  await mkdir(path, { recursive: true });
  await writeFile((movieFile as { path: string }).path, '');
}
