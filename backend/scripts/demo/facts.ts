import { chanceFor, choose } from './artwork/paint.js';
import type { DemoTitle } from './titles.js';

const GENRES = [
  ['Drama', 'Mystery'],
  ['Science Fiction', 'Adventure'],
  ['Thriller', 'Crime'],
  ['Comedy', 'Romance'],
  ['Animation', 'Family'],
  ['History', 'Drama'],
];
const LEADS = [
  'A retired lighthouse keeper',
  'The last night porter of a grand hotel',
  'A forger with a failing memory',
  'A young signals officer',
  'A travelling piano tuner',
];
const EVENTS = [
  'inherits a map of a coast that does not exist',
  'answers a radio call sent forty years ago',
  'agrees to carry one sealed letter across the border',
  'comes home to find that nobody remembers the flood',
];
const STAKES = [
  'What begins as a favour becomes a journey that the whole town would rather forget.',
  'With winter closing the roads, there are nine days left to learn who is lying.',
  'Old friends take sides, and the truth turns out to be nearer home than anyone would like.',
];
const DAY_MS = 86_400_000;

/** What Radarr or Sonarr would know about a title. The same title always gets the same story. */
export function factsOf({ title, bare }: DemoTitle): object {
  const chance = chanceFor(title);
  const [lead, event] = [choose(LEADS, chance('lead')), choose(EVENTS, chance('event'))];
  return {
    overview: `${lead} ${event}. ${choose(STAKES, chance('stakes'))}`,
    genres: choose(GENRES, chance('genres')),
    added: new Date(Date.now() - chance('added') * 400 * DAY_MS).toISOString(),
    ...(bare && { images: [] }),
  };
}
