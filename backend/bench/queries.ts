import { createHash } from 'node:crypto';
import { mkdir } from 'node:fs/promises';
import { join } from 'node:path';
import { mediaStatusSchema, SORT_KEYS, type Stats } from '../src/library/schemas.js';
import { median, percentile, rounded, timed, type Figure } from './figures.js';
import { startGeneratedLibrary, type GeneratedLibrary } from './generated-library.js';
import { startMeasuredServer, type MeasuredServer } from './measured-server.js';
import { stockDatabase } from './stocked-database.js';

const SIZES = [1000, 10_000, 100_000];
const ROUNDS = 100;
const TARGET_MS = { usual: 20, any: 100 };
const PAGE_SIZE = 60;
const SORTS = SORT_KEYS.flatMap((key) => [key, `-${key}`]);
const rule = (field: string, operator: string, value?: unknown) => ({ field, operator, value });
const VIEWS = [
  [rule('genres', 'includes', 'Drama'), rule('year', 'atLeast', 1990)],
  [rule('overview', 'contains', 'the'), rule('hasDownloads', 'isFalse')],
  [rule('addedAt', 'inTheLast', 30), rule('folder', 'contains', 'garden')],
];

/** How long what the UI asks most takes, over HTTP, in libraries of three sizes. */
export async function benchQueries(folder: string): Promise<Figure[]> {
  const figures: Figure[] = [];
  for (const count of SIZES) {
    const data = join(folder, `data-${count}`);
    await mkdir(data);
    const library = await startGeneratedLibrary({ count, root: join(folder, 'films') });
    try {
      await stockDatabase(data, library, count);
      figures.push(...(await measureQueries(data, library, count)));
    } finally {
      await library.close();
    }
  }
  return figures;
}

async function measureQueries(data: string, library: GeneratedLibrary, count: number) {
  const server = await startMeasuredServer({ APP_DATA_DIR: data, DOWNLOADS_ENABLED: 'false' });
  try {
    for (const [at, rules] of VIEWS.entries())
      await server.api('POST', 'views', { name: `View ${at}`, filter: { match: 'all', rules } });
    const figures = [...(await firstUses(server)), ...(await laterUses(server, library, count))];
    const stats = await server.api<Stats>('GET', 'settings/stats');
    if (stats.movies_count + stats.series_count !== count) throw new Error('Titles were lost.');
    figures.push({
      name: 'memory afterwards',
      value: `${rounded((await server.memory()).now)} MB`,
    });
    return figures.map((figure) => ({ ...figure, name: `${rounded(count)}: ${figure.name}` }));
  } finally {
    await server.stop();
  }
}

/** After a start, each order, view and counter has to read the whole library once. */
async function firstUses(server: MeasuredServer): Promise<Figure[]> {
  const paths = [
    ...SORT_KEYS.map((sort) => `media?kind=movie&sort=${sort}`),
    ...VIEWS.map((_, at) => `media?view=${at + 1}`),
    ...['media?q=a', 'settings/stats', 'overview', 'downloads/backlog'],
  ];
  const times: number[] = [];
  const waits = await server.latenciesDuring(['profiles'], async () => {
    for (const path of paths) times.push(await timed(() => server.api('GET', path)));
  });
  const worst = percentile(waits, 0.99);
  return [
    {
      name: 'first use of an order, view or counter',
      value: `median ${ms(median(times))}`,
      beside: `at most ${ms(Math.max(...times))}`,
    },
    {
      name: 'other requests meanwhile',
      value: `p99 ${ms(worst)}`,
      target: { text: `under ${TARGET_MS.any} ms`, met: worst < TARGET_MS.any },
    },
  ];
}

async function laterUses(server: MeasuredServer, library: GeneratedLibrary, count: number) {
  const below = seededDice();
  const kinds = Object.entries(requestKinds(library, count, below));
  const times = new Map(kinds.map(([name]) => [name, [] as number[]]));
  const floors: number[] = [];
  for (let round = 0; round < ROUNDS; round++) {
    floors.push(await timed(async () => (await fetch(`${server.url}/status`)).text()));
    for (const [name, path] of kinds) {
      // As while downloads run: no request finds the library as the last one left it.
      await server.api('PATCH', `media/${1 + below(count)}`, { monitored: below(2) === 0 });
      const asked = path();
      times.get(name)?.push(await timed(() => server.api('GET', asked)));
    }
  }
  return [...times].map(([name, all]): Figure => {
    const usual = percentile(all, 0.95);
    return {
      ...{ name, value: `p95 ${ms(usual)}` },
      beside: `median ${ms(median(all))}, floor p95 ${ms(percentile(floors, 0.95))}`,
      target: { text: `under ${TARGET_MS.usual} ms`, met: usual < TARGET_MS.usual },
    };
  });
}

function requestKinds(library: GeneratedLibrary, count: number, below: (limit: number) => number) {
  const oneOf = (options: readonly string[]) => options[below(options.length)] ?? '';
  const list = () => `kind=movie&sort=${oneOf(SORTS)}`;
  const page = () => `media?limit=${PAGE_SIZE}&${list()}`;
  const within = (share: number) => `offset=${below(Math.ceil(count * share))}`;
  /** From one letter to a few words of some title, accents and all. */
  const typed = () => {
    const words = String(library.film(1 + below(count)).title).split(' ');
    const text = words.slice(below(words.length)).join(' ');
    return encodeURIComponent(text.slice(0, 1 + Math.min(below(20), below(20))));
  };
  return {
    'first page, any order': page,
    'deep page, any order': () => `${page()}&${within(0.85)}`,
    'a status': () => `${page()}&status=${oneOf(mediaStatusSchema.options)}&${within(0.01)}`,
    'deep in a status': () => `${page()}&status=downloaded&${within(0.5)}`,
    'a saved view': () => `${page()}&view=${1 + below(VIEWS.length)}&${within(0.02)}`,
    'search in a list': () => `${page()}&q=${typed()}`,
    'search by relevance': () => `media?limit=5&kind=movie&sort=relevance&q=${typed()}`,
    'previous and next': () => `media/${1 + below(count)}/position?${list()}`,
    counters: () => 'settings/stats',
    'review count': () => 'review?limit=1',
    overview: () => 'overview?timeZone=Europe/Berlin',
    'backlog, held': () => 'downloads/backlog',
  };
}

function seededDice(): (limit: number) => number {
  let thrown = 0;
  return (limit) => createHash('sha1').update(String(thrown++)).digest().readUInt32BE() % limit;
}

function ms(time: number): string {
  return `${rounded(time)} ms`;
}
