import type { MediaKind, MediaPage, MediaSummary } from '../api/types';
import { libraryPath } from '../library/library-path';
import { SETTINGS_SECTIONS } from '../settings/settings-sections';
import { MAIN_PLACES, MORE_PLACES } from '../shell/places';
import type { IconName } from '../ui/icon';
import { matchingPlaces, namesPlace } from './matching';

export type Result = { path: string; label: string; about?: string; q?: string } & (
  { media: MediaSummary; icon?: undefined } | { media?: undefined; icon: IconName }
);

export interface ResultGroup {
  heading: string;
  results: Result[];
}

/** The library's answer to one search. */
export interface Found {
  text: string;
  pages: { kind: MediaKind; page: MediaPage }[];
  error?: string;
}

const PAGES = [...MAIN_PLACES, ...MORE_PLACES];
const SETTINGS = SETTINGS_SECTIONS.map((each) => ({ ...each, path: `/settings/${each.path}` }));

const HEADINGS: Record<MediaKind, string> = { movie: 'Movies', series: 'Series' };
export const SHOWN = 5;

export function resultGroups(text: string, found: Found | undefined): ResultGroup[] {
  if (text === '') return [{ heading: 'Go to', results: PAGES }];
  const titles = found?.pages.map(({ kind, page }) => titleGroup(kind, page, found.text)) ?? [];
  const places = matchingPlaces([...PAGES, ...SETTINGS], text).slice(0, SHOWN);
  const pages = { heading: 'Pages and settings', results: places };
  const groups = places.some((place) => namesPlace(place, text))
    ? [pages, ...titles]
    : [...titles, pages];
  return groups.filter(({ results }) => results.length > 0);
}

function titleGroup(kind: MediaKind, { items, total }: MediaPage, q: string): ResultGroup {
  const [path, heading] = [libraryPath(kind), HEADINGS[kind]];
  const results = items.map((media): Result => ({
    path: `${path}/${media.id}`,
    label: media.title,
    about: media.year?.toString(),
    media,
  }));
  const label = `See all ${total.toLocaleString()} in ${heading}`;
  if (total > 1) results.push({ path, q, label, icon: 'search' });
  return { heading, results };
}
