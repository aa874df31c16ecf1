import { XMLValidator } from 'fast-xml-parser';
import type { Entry } from '../entry.js';
import { childrenOf, readElements, textOf, textsOf, type XmlElement } from './nfo-xml.js';

/** What an NFO file says. A fact that it lacks has no key, so facts can be spread over others. */
export type NfoFacts = Partial<
  Omit<Entry, 'externalId' | 'kind' | 'root' | 'folder' | 'sharesFolder' | 'videoFile' | 'artwork'>
>;

const ROOT = /<(movie|tvshow)(?:\s[^<>]*)?>([^]*?)(?:<\/\1\s*>|$)/i;
const OTHER_ROOT = /<(?:episodedetails|season|musicvideo|album|artist)[\s>]/i;

/** Reads a Kodi NFO: XML, links to a film database, or both. Anything else gives no facts. */
export function parseNfo(text: string): NfoFacts {
  const content = text.replace(/<!--[^]*?(?:-->|$)/g, '');
  const [xml, root, body] = ROOT.exec(content) ?? [];
  if (!xml) return OTHER_ROOT.test(content) ? {} : known(idsInLinks(content));

  const isSound = XMLValidator.validate(withAmpersandsEscaped(xml)) === true;
  const nfo = readElements(withAmpersandsEscaped(body ?? ''), isSound);
  return {
    ...known(idsInLinks(content.replace(xml, ''))),
    ...known(idsInXml(nfo, root?.toLowerCase() === 'tvshow')),
    ...known(details(nfo)),
  };
}

function details(nfo: XmlElement): NfoFacts {
  const line = (...names: string[]) => textsOf(nfo, ...names)[0]?.replace(/\s+/g, ' ');
  const [set] = childrenOf(nfo, 'set');
  return {
    title: line('title', 'localtitle', 'showtitle'),
    originalTitle: line('originaltitle'),
    year: textsOf(nfo, 'year', 'premiered', 'releasedate', 'aired').map(yearIn).find(Boolean),
    overview: textsOf(nfo, 'plot', 'outline')[0],
    runtime: minutesIn(line('runtime') ?? ''),
    studio: line('studio'),
    genres: unique(textsOf(nfo, 'genre').flatMap((genres) => genres.split(/\s+\/\s+/))),
    tags: unique(textsOf(nfo, 'tag')),
    rating: ratingOf(nfo),
    collection: textsOf(set, 'name')[0] ?? textOf(set),
    trailerLink: line('trailer'),
  };
}

function idsInXml(nfo: XmlElement, isSeries: boolean): NfoFacts {
  const [legacy] = childrenOf(nfo, 'id');
  const values = (site: string, ownsLegacyId: boolean) => [
    ...childrenOf(nfo, 'uniqueid')
      .filter((id) => textOf(id, '@type')?.toLowerCase() === site)
      .map((id) => textOf(id)),
    ...textsOf(nfo, `${site}id`, `${site}_id`),
    textOf(legacy, `@${site}`),
    ownsLegacyId ? textOf(legacy) : undefined,
  ];
  // A bare number in the older <id> is the default scraper's, unless a <uniqueid> claims it.
  const isUnclaimed = !textsOf(nfo, 'uniqueid').includes(textOf(legacy) ?? '');
  return {
    tmdbId: values('tmdb', isUnclaimed && !isSeries)
      .map(numericId)
      .find(Boolean),
    tvdbId: values('tvdb', isUnclaimed && isSeries)
      .map(numericId)
      .find(Boolean),
    imdbId: values('imdb', true)
      .find((id) => /^tt\d{7,10}$/i.test(id ?? ''))
      ?.toLowerCase(),
  };
}

function idsInLinks(text: string): NfoFacts {
  const find = (pattern: RegExp) => pattern.exec(text)?.[1];
  return {
    tmdbId: numericId(find(/themoviedb\.org\/(?:movie|tv)\/(\d+)/i)),
    tvdbId: numericId(find(/thetvdb\.com\/(?:\S{0,80}[?&]id=|\?id=|dereferrer\/series\/)(\d+)/i)),
    imdbId: find(/imdb\.[a-z]+\/(?:[a-z-]+\/)?title\/(tt\d{7,10})/i)?.toLowerCase(),
  };
}

function ratingOf(nfo: XmlElement): number | undefined {
  const ratings = childrenOf(childrenOf(nfo, 'ratings')[0], 'rating');
  const main = ratings.find((rating) => /^true$/i.test(textOf(rating, '@default') ?? ''));
  const rating = main ?? ratings[0];
  const value = textsOf(rating, 'value')[0] ?? textsOf(nfo, 'rating')[0] ?? '';
  const scale = Number(textOf(rating, '@max')) || 10;
  const outOfTen = Math.round((parseFloat(value.replace(',', '.')) / scale) * 100) / 10;
  return outOfTen > 0 && outOfTen <= 10 ? outOfTen : undefined;
}

/** Kodi writes minutes; people also write "104 min" and "1h 44m". */
function minutesIn(text: string): number | undefined {
  const [, hours = 0, minutes = 0] = /^(?:(\d+) ?(?:h[a-z]*|:) ?)?(\d+)?/i.exec(text) ?? [];
  return Number(hours) * 60 + Number(minutes) || undefined;
}

function yearIn(text: string): number | undefined {
  return Number(/(?<!\d)(?:18[89]|19\d|20\d)\d(?!\d)/.exec(text)?.[0]) || undefined;
}

function numericId(text = ''): number | undefined {
  return (/^\d{1,9}$/.test(text) && Number(text)) || undefined;
}

/** A bare "&" is the commonest fault of an NFO that someone has edited. */
function withAmpersandsEscaped(xml: string): string {
  return xml.replace(/(<!\[CDATA\[[^]*?(?:\]\]>|$))|&(?!#?\w+;)/g, (_, data) => data ?? '&amp;');
}

function unique(texts: string[]): string[] | undefined {
  return texts.length > 0 ? [...new Set(texts)] : undefined;
}

function known(facts: NfoFacts): NfoFacts {
  return Object.fromEntries(Object.entries(facts).filter(([, value]) => value !== undefined));
}
