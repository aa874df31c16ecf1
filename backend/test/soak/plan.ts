import { hash } from 'node:crypto';

/** Where a download is held while a fault begins. At `any`, it runs on for a random time first. */
export type Moment = 'any' | 'asking' | 'fetching' | 'copying' | 'copied' | 'named';

const PLACING: Moment[] = ['copying', 'copied', 'named'];

/** The moments at which each fault can do harm. Radarr's need no download. */
const MOMENTS = {
  kill: ['any', 'any', 'any', 'asking', 'fetching', ...PLACING],
  'share-gone': ['fetching', ...PLACING],
  'share-empty': ['fetching', ...PLACING],
  'library-full': ['fetching', 'copying', 'copying'],
  'data-full': ['any', 'asking', 'fetching', ...PLACING],
  'radarr-hangs': [],
  'radarr-empty': [],
  'site-throttles': ['asking'],
  'site-cuts': ['fetching'],
} satisfies Record<string, Moment[]>;

export type FaultKind = keyof typeof MOMENTS;
export const FAULT_KINDS = Object.keys(MOMENTS) as FaultKind[];

export interface Film {
  id: number;
  title: string;
  year: number;
  /** The length of its trailer, which tells it from those of the films around it. */
  seconds: number;
  ownTrailer: 'beside' | 'in-folder' | null;
  hasSidecars: boolean;
  /** Radarr names its trailer, so no search is needed. */
  isLinked: boolean;
  formats: 'all' | 'muxed-only' | 'webm-only';
}

export interface Round {
  kind: FaultKind;
  moment?: Moment;
  delay: number;
  /** The server is also killed, and started again, while the fault lasts. */
  withKill: boolean;
  /** Radarr imports these as the round begins, so that there is a download to strike. */
  films: Film[];
}

const WORDS = [
  'Amber Brass Cinder Hollow Iron Marble Paper Quiet Velvet Wintry',
  'Badger Comet Ferry Heron Kestrel Lantern Orchard Pylon Thistle Walnut',
  'Affair Crossing Engine Harbour Junction Lullaby Parish Protocol Sonata Summer',
].map((line) => line.split(' '));

/** Enough for a download in each of the first rounds. */
export const MIN_FILMS = 9;
export const MAX_FILMS = 1000;
const FILMS_PER_ROUND = 3;

/** All that the seed decides. Each kind of fault comes once before any comes again. */
export function planSoak(seed: number, titles: number): { films: Film[]; rounds: Round[] } {
  let draws = 0;
  const below = (limit: number) =>
    hash('sha1', `${seed} ${draws++}`, 'buffer').readUInt32BE() % limit;
  const oneOf = <Item>(items: readonly Item[]) => items[below(items.length)];
  const shuffled = <Item>(items: Item[]) =>
    items
      .map((item) => ({ item, place: below(2 ** 30) }))
      .sort((a, b) => a.place - b.place)
      .map(({ item }) => item);

  const numbers = shuffled([...Array(MAX_FILMS).keys()]).slice(0, titles);
  const films = numbers.map((number, index): Film => ({
    id: index + 1,
    title: WORDS.map((words, place) => words[Math.floor(number / 10 ** place) % 10]).join(' '),
    year: 1990 + below(35),
    seconds: 60 + 2 * (index % 12),
    ownTrailer: index % 6 > 0 ? null : index % 12 > 0 ? 'in-folder' : 'beside',
    hasSidecars: index % 2 === 0,
    isLinked: below(2) === 0,
    formats: oneOf(['all', 'all', 'all', 'all', 'muxed-only', 'muxed-only', 'webm-only'] as const),
  }));

  const wanting = films.filter(({ ownTrailer }) => !ownTrailer);
  const rounds: Round[] = [];
  const inDownloads = () => rounds.filter(({ moment }) => moment);
  do {
    const moreKills: FaultKind[] = rounds.length > 0 ? ['kill', 'kill'] : [];
    for (const kind of shuffled([...FAULT_KINDS, ...moreKills])) {
      const moment = oneOf<Moment>(MOMENTS[kind]);
      const withKill = kind !== 'kill' && below(4) === 0;
      rounds.push({ kind, moment, delay: below(1500), withKill, films: [] });
    }
  } while (inDownloads().length * FILMS_PER_ROUND < wanting.length);
  const takers = inDownloads();
  wanting.forEach((film, index) => takers[index % takers.length].films.push(film));
  return { films, rounds };
}
