import { posix } from 'node:path';
import { fitName, safeText } from '../../files/safe-name.js';
import { labelOf, type Media } from '../../library/media.js';
import { FOLDER_OF_KIND } from '../../naming/extras.js';
import { stemOf } from '../../naming/video-files.js';
import { isDiscIndex } from '../../naming/video-role.js';
import { folderName, renderFileName } from '../../profiles/file-name.js';
import type { NameValues } from '../../profiles/placeholders.js';
import {
  inFolder,
  splitFolder,
  whoCollides,
  type Destination,
} from '../../profiles/trailer-folder.js';
import type { Probe } from '../convert/probe.js';
import type { Situation } from '../obstacle.js';
import { isMainTrailer } from '../slot.js';

type Place = Pick<Situation, 'media' | 'profile' | 'slot'>;

/** Where a slot's video goes. Without the video, stand-ins show where its facts will be. */
export function destinationOf(
  place: Place,
  video?: { title: string; id: string; probe: Probe },
): Destination {
  const { media, profile, slot } = place;
  const titleValues: NameValues = {
    ...media.facts,
    ...{ kind: media.kind, title: media.title, year: media.year, folder: media.folder },
    videoStem: videoStemOf(media),
    extension: profile.container,
    video: video && { ...video.probe, id: video.id },
  };
  return inFolder(profile.trailerFolder, titleValues, (values) => {
    if (isMainTrailer(slot)) return trailerPath(place, values);
    const path = extraPath(place, values, video?.title);
    // An extra's name does not say whose it is, so among other titles it needs a folder that does.
    const isShared =
      splitFolder(profile.trailerFolder).root !== null && whoCollides(profile.trailerFolder);
    return isShared ? `${folderName(safeText(labelOf(media)))}/${path}` : path;
  });
}

function trailerPath({ media, profile }: Place, values: NameValues): string {
  const isFilm = media.kind === 'movie';
  const path = renderFileName(isFilm ? profile.movieFileName : profile.seriesFileName, values);
  const { root, parts } = splitFolder(profile.trailerFolder);
  const isBeside = root === null && parts.length === 0 && !path.includes('/');
  // A disc has no file to be named after, and Emby looks for its trailers only in a folder.
  return isBeside && isFilm && isDiscIndex(media.videoFile ?? '') ? `Trailers/${path}` : path;
}

function extraPath({ media, slot }: Place, values: NameValues, videoTitle = ''): string {
  const folder = FOLDER_OF_KIND[slot.kind];
  if (slot.season > 0) {
    const name = renderFileName(`{title} - Season ${slot.season}-trailer.{ext}`, values);
    return `${media.seasons[slot.season]}/${folder}/${name}`;
  }
  if (slot.kind === 'teaser')
    return renderFileName(`${folder}/{title} - Teaser-trailer.{ext}`, values);
  // Media servers show an extra under its file name.
  return `${folder}/${fitName(safeText(videoTitle || media.title), `.${values.extension}`)}`;
}

function videoStemOf({ kind, videoFile }: Media): string | undefined {
  const isFilmFile = kind === 'movie' && videoFile !== null && !isDiscIndex(videoFile);
  return isFilmFile ? stemOf(posix.basename(videoFile)) : undefined;
}
