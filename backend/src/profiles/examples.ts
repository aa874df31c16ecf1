import { renderFileName } from './file-name.js';
import type { NameValues } from './placeholders.js';
import type { ProfileSettings } from './schemas.js';
import { inFolder, type Destination } from './trailer-folder.js';

export const EXAMPLES = {
  movie: {
    ...{ kind: 'movie', title: 'Salt Road', year: 2019, studio: 'Lantern Pictures' },
    ...{ originalLanguage: 'en', imdbId: 'tt0012345', tmdbId: 12345 },
    ...{ folder: '/movies/Salt Road (2019)', videoStem: 'Salt.Road.2019.BluRay' },
  },
  series: {
    ...{ kind: 'series', title: 'Harbour Lights', year: 2021, studio: 'Channel Nine' },
    ...{ originalLanguage: 'en', imdbId: 'tt0067890', tmdbId: 6789, tvdbId: 67890 },
    ...{ folder: '/tv/Harbour Lights (2021)', videoStem: undefined },
  },
} as const satisfies Record<string, Omit<NameValues, 'extension'>>;

/** Where a profile would put the trailer of an invented title, if the site had all it asks for. */
export function exampleDestination(
  profile: ProfileSettings,
  kind: 'movie' | 'series',
): Destination {
  const { container, videoCodec, audioCodec, maxResolution } = profile;
  const height = maxResolution || 2160;
  // As ffprobe names them.
  const videoNames: Record<string, string> = { h265: 'hevc', keep: 'vp9' };
  const video = {
    ...{ id: 'aBcD3fGh1jK', width: (height * 16) / 9, height },
    videoCodec: videoNames[videoCodec] ?? videoCodec,
    audioCodec: audioCodec === 'keep' ? 'opus' : audioCodec,
  };
  const template = kind === 'movie' ? profile.movieFileName : profile.seriesFileName;
  return inFolder(
    profile.trailerFolder,
    { ...EXAMPLES[kind], extension: container, video },
    (values) => renderFileName(template, values),
  );
}

export function examplePath(profile: ProfileSettings, kind: 'movie' | 'series'): string {
  const { root, path } = exampleDestination(profile, kind);
  return `${root ?? EXAMPLES[kind].folder}/${path}`;
}
