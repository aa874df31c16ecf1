import type { CatalogueEntry } from '../film-catalogue.js';
import { parseVideoLink, type VideoLink } from '../video-link.js';
import type { Details, ListedVideo, Summary } from './replies.js';

export type SeasonVideo = ListedVideo & { season?: number };

const UNRELEASED = new Set(['Rumored', 'Planned', 'In Production', 'Post Production', 'Pilot']);

export function toEntry(details: Details, videos: SeasonVideo[], now: Date): CatalogueEntry {
  const originalTitle = details.original_title ?? details.original_name;
  const originalLanguage = languageOf(details.original_language);
  const released = isReleased(details, now);
  return {
    videos: playable(videos),
    alternativeTitles: alternativeTitles(details),
    translations: translations(details),
    ...(originalTitle && { originalTitle }),
    ...(originalLanguage && { originalLanguage }),
    ...(released !== undefined && { released }),
  };
}

/** TMDB has two codes of its own: `cn` for Cantonese and `xx` for no language. */
export function languageOf(code: string | undefined): string | undefined {
  if (code === 'xx') return undefined;
  return code === 'cn' ? 'zh' : code;
}

export function yearOf({ release_date, first_air_date }: Summary): number {
  return parseInt(release_date ?? first_air_date ?? '');
}

/** Every name that a reply gives for the title. */
export function namesOf(title: Details): string[] {
  const translated = title.translations?.translations.map(({ data }) => data.title ?? data.name);
  const original = title.original_title ?? title.original_name;
  return [original, ...alternativeTitles(title), ...(translated ?? [])].filter(
    (name) => name !== undefined,
  );
}

function alternativeTitles({ title, name, alternative_titles: listed }: Details): string[] {
  const others = (listed?.titles ?? listed?.results ?? []).map((other) => other.title);
  return [...new Set([title ?? name, ...others])].filter((each) => each !== undefined);
}

/** Of several countries' titles in one language, the home country's wins: de-DE over de-AT. */
function translations(details: Details): Record<string, string> {
  const byLanguage: Record<string, string> = {};
  for (const { iso_639_1: code, iso_3166_1, data } of details.translations?.translations ?? []) {
    const title = data.title ?? data.name;
    if (title && (!byLanguage[code] || iso_3166_1 === code.toUpperCase())) byLanguage[code] = title;
  }
  return byLanguage;
}

function isReleased(details: Details, now: Date): boolean | undefined {
  const date = details.release_date ?? details.first_air_date;
  if (date) return date <= now.toISOString().slice(0, 10);
  if (details.status === 'Released') return true;
  return UNRELEASED.has(details.status ?? '') ? false : undefined;
}

function playable(videos: SeasonVideo[]): CatalogueEntry['videos'] {
  const byUrl = new Map<string, CatalogueEntry['videos'][number]>();
  for (const video of videos) {
    const link = linkOf(video);
    if (!link || byUrl.has(link.url)) continue;
    const { type, name = null, official = null, season = null, size = null } = video;
    const language = languageOf(video.iso_639_1) ?? null;
    const listing = { type, name, language, official, season, size };
    byUrl.set(link.url, { id: link.id, url: link.url, listing });
  }
  return [...byUrl.values()];
}

/** Anyone may edit TMDB, so a key is sometimes of another site than the one named. */
function linkOf({ site, key }: ListedVideo): VideoLink | null {
  switch (site.toLowerCase()) {
    case 'youtube':
      return /^[\w-]+$/.test(key) ? parseVideoLink(`https://youtu.be/${key}`) : null;
    case 'vimeo':
      return /^\d+$/.test(key) ? parseVideoLink(`https://vimeo.com/${key}`) : null;
    default:
      return null;
  }
}
