import type { Entry } from '../entry.js';
import type { Connection } from '../repository.js';

/** Where Radarr's or Sonarr's own UI shows a title. */
export function pageUrlOf(connection: Connection, { kind, slug }: Entry): string | null {
  if ((connection.type !== 'radarr' && connection.type !== 'sonarr') || !slug) return null;
  const { origin, pathname } = new URL(connection.externalUrl ?? connection.url);
  return `${origin}${pathname.replace(/\/$/, '')}/${kind}/${encodeURIComponent(slug)}`;
}
