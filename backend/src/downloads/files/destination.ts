import { posix } from 'node:path';
import { fitName, safeText } from '../../files/safe-name.js';
import type { Media } from '../../library/media.js';
import { FOLDER_OF_KIND } from '../../naming/extras.js';
import { stemOf } from '../../naming/video-files.js';
import { isDiscIndex } from '../../naming/video-role.js';
import { renderFileName } from '../../profiles/file-name.js';
import type { Situation } from '../obstacle.js';
import { isMainTrailer } from '../slot.js';

/** Where a slot's video goes, relative to the title's folder. */
export function destinationOf(
  { media, profile, slot }: Pick<Situation, 'media' | 'profile' | 'slot'>,
  videoTitle = '',
): string {
  const extension = 'mp4';
  const values = { ...media, videoStem: videoStemOf(media), extension };
  if (isMainTrailer(slot)) {
    const isFilm = media.kind === 'movie';
    const path = renderFileName(isFilm ? profile.movieFileName : profile.seriesFileName, values);
    // A disc has no file to be named after, and Emby looks for its trailers only in a folder.
    const isDisc = isFilm && isDiscIndex(media.videoFile ?? '');
    return isDisc && !path.includes('/') ? `Trailers/${path}` : path;
  }

  const folder = FOLDER_OF_KIND[slot.kind];
  if (slot.season > 0) {
    const name = renderFileName(`{title} - Season ${slot.season}-trailer.{ext}`, values);
    return `${media.seasons[slot.season]}/${folder}/${name}`;
  }
  if (slot.kind === 'teaser')
    return renderFileName(`${folder}/{title} - Teaser-trailer.{ext}`, values);
  // Media servers show an extra under its file name.
  return `${folder}/${fitName(safeText(videoTitle || media.title), `.${extension}`)}`;
}

function videoStemOf({ kind, videoFile }: Media): string | undefined {
  const isFilmFile = kind === 'movie' && videoFile !== null && !isDiscIndex(videoFile);
  return isFilmFile ? stemOf(posix.basename(videoFile)) : undefined;
}
