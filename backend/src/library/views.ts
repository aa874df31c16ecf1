import { hash } from 'node:crypto';
import type { Selectable } from 'kysely';
import type { ArtworkKind } from '../connections/adapter.js';
import type { MediaTable, TrailersTable } from '../db/tables.js';
import type { Media } from './media.js';
import type { MediaDetail, MediaSummary, TrailerView } from './schemas.js';

type SummaryRow = Pick<
  Selectable<MediaTable>,
  'id' | 'kind' | 'title' | 'year' | 'monitored' | 'remotePoster' | 'posterFile' | 'lackedPoster'
> &
  Pick<MediaSummary, 'status' | 'folder' | 'rating' | 'runtime' | 'fileCount' | 'fileBytes'> & {
    addedAt: number;
    tmdbPoster: string | null;
  };

export function toSummary(row: SummaryRow): MediaSummary {
  return {
    id: row.id,
    kind: row.kind,
    title: row.title,
    year: row.year || null,
    monitored: row.monitored === 1,
    status: row.status,
    posterUrl: artworkUrl(row.id, 'poster', posterVersion(row)),
    folder: row.folder,
    addedAt: new Date(row.addedAt).toISOString(),
    rating: row.rating,
    runtime: row.runtime,
    fileCount: row.fileCount,
    fileBytes: row.fileBytes,
  };
}

function posterVersion({ remotePoster, posterFile, tmdbPoster, lackedPoster }: SummaryRow) {
  if (lackedPoster === (remotePoster ?? '')) return posterFile;
  return remotePoster ?? posterFile ?? tmdbPoster;
}

export function toDetail(
  summary: MediaSummary,
  media: Media,
  connections: MediaDetail['connections'],
  usesTmdb: boolean,
): MediaDetail {
  const { facts } = media;
  const tmdbBackdrop = usesTmdb && facts.tmdbId ? `tmdb ${facts.tmdbId}` : null;
  return {
    ...summary,
    originalTitle: facts.originalTitle ?? null,
    overview: facts.overview ?? null,
    studio: facts.studio ?? null,
    genres: facts.genres ?? [],
    tmdbId: facts.tmdbId ?? null,
    tvdbId: facts.tvdbId ?? null,
    imdbId: facts.imdbId ?? null,
    backdropUrl: artworkUrl(
      media.id,
      'backdrop',
      facts.artwork?.backdrop ?? media.backdropFile ?? tmdbBackdrop,
    ),
    connections,
    trailers: media.trailers.map(toTrailer),
  };
}

export function toTrailer(row: Selectable<TrailersTable>): TrailerView {
  return {
    ...row,
    isFallback: row.languageRank > 0,
    addedAt: new Date(row.addedAt).toISOString(),
    streamUrl: `api/v1/trailers/${row.id}/video`,
  };
}

/** The address changes with the picture, so that browsers can keep it. */
function artworkUrl(id: number, kind: ArtworkKind, version: string | null): string | null {
  return version && `api/v1/media/${id}/${kind}?v=${hash('sha1', version).slice(0, 8)}`;
}
