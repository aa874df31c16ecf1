export type ArrApp = 'Radarr' | 'Sonarr';

/** A film or series as the API sends it. A field set to null or undefined is left out. */
export interface ArrItem {
  id: number;
  title: string;
  year: number;
  path: string;
  [field: string]: unknown;
}

const ENGLISH = { id: 1, name: 'English' };
const ADDED = '2024-03-09T18:20:41Z';
const FILM_BYTES = 7_412_906_118;
const EPISODE_BYTES = 1_153_524_706;
const EPISODES_PER_SEASON = 10;

/** `file` is the video's path inside the film's folder; without it the film has no file. */
export function radarrMovie({ file, ...given }: ArrItem & { file?: string }): ArrItem {
  const { id, title, year, path } = given;
  const sizeOnDisk = file ? FILM_BYTES : 0;
  const rating = (value: number, votes: number) => ({ votes, value, type: 'user' });
  return {
    ...sharedFields(given, ['poster', 'fanart']),
    originalTitle: title,
    secondaryYearSourceId: 0,
    status: 'released',
    inCinemas: `${year}-03-14T00:00:00Z`,
    digitalRelease: `${year}-05-20T00:00:00Z`,
    physicalRelease: `${year}-06-24T00:00:00Z`,
    website: '',
    youTubeTrailerId: '',
    studio: 'Lantern Pictures',
    minimumAvailability: 'released',
    isAvailable: true,
    folderName: path,
    runtime: 108,
    imdbId: `tt${91_000_000 + id}`,
    tmdbId: 9_100_000 + id,
    titleSlug: String(9_100_000 + id),
    certification: 'PG-13',
    ratings: {
      imdb: rating(7.1, 48_210),
      tmdb: rating(7.04, 1312),
      metacritic: rating(68, 0),
      rottenTomatoes: rating(81, 0),
      trakt: rating(7.3, 2950),
    },
    popularity: 31.4,
    hasFile: Boolean(file),
    sizeOnDisk,
    movieFileId: file ? id : 0,
    movieFile: file ? movieFile(given, file) : undefined,
    statistics: { movieFileCount: file ? 1 : 0, sizeOnDisk, releaseGroups: [] },
    ...given,
  };
}

/** `episodes` is how many episode files there are, ten to a season. */
export function sonarrSeries({ episodes = 8, ...given }: ArrItem & { episodes?: number }): ArrItem {
  const { id, title, year } = given;
  const seasonCount = Math.max(1, Math.ceil(episodes / EPISODES_PER_SEASON));
  const seasons = Array.from({ length: seasonCount }, (_, index) => ({
    seasonNumber: index + 1,
    monitored: true,
    statistics: statistics(Math.min(EPISODES_PER_SEASON, episodes - index * EPISODES_PER_SEASON)),
  }));
  return {
    ...sharedFields(given, ['banner', 'poster', 'fanart']),
    status: 'continuing',
    ended: false,
    network: 'Lantern Television',
    airTime: '21:00',
    seasons: [{ seasonNumber: 0, monitored: false, statistics: statistics(0) }, ...seasons],
    seasonFolder: true,
    monitorNewItems: 'all',
    useSceneNumbering: false,
    runtime: 48,
    imdbId: `tt${92_000_000 + id}`,
    tmdbId: 9_200_000 + id,
    tvdbId: 9_300_000 + id,
    tvRageId: 0,
    tvMazeId: 0,
    firstAired: `${year}-09-12T00:00:00Z`,
    seriesType: 'standard',
    titleSlug: title.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, '-'),
    certification: 'TV-14',
    ratings: { votes: 8214, value: 7.9 },
    statistics: { seasonCount, ...statistics(episodes) },
    languageProfileId: 1,
    ...given,
  };
}

export function systemStatus(app: ArrApp, urlBase: string): object {
  return {
    appName: app,
    // People rename their instances, so this does not say which app it is.
    instanceName: 'Living room',
    version: app === 'Radarr' ? '5.16.3.9541' : '4.0.11.2680',
    urlBase,
    authentication: 'forms',
    isDocker: true,
    isLinux: true,
    isWindows: false,
    isProduction: true,
    databaseType: 'sqLite',
    startTime: ADDED,
  };
}

function sharedFields({ id, title, path }: ArrItem, coverTypes: string[]): object {
  return {
    originalLanguage: ENGLISH,
    alternateTitles: [],
    sortTitle: title.toLowerCase().replace(/^(the|an?) /, ''),
    cleanTitle: title.toLowerCase().replace(/[^\p{L}\p{N}]/gu, ''),
    overview:
      'A stranger arrives with a map that nobody can read, and a quiet town has one winter to decide what it is prepared to remember. Old friends take sides, debts are called in, and the truth turns out to be nearer home than anyone would like.',
    images: coverTypes.map((coverType) => ({
      coverType,
      url: `/MediaCover/${id}/${coverType}.jpg?lastWrite=638456052410000000`,
      remoteUrl: `https://artwork.invalid/original/${id}-${coverType}.jpg`,
    })),
    rootFolderPath: path.replace(/[^\\/]+[\\/]?$/, ''),
    qualityProfileId: 1,
    monitored: true,
    genres: ['Drama', 'Mystery'],
    tags: [],
    added: ADDED,
  };
}

function movieFile({ id, path }: ArrItem, relativePath: string): object {
  return {
    id,
    movieId: id,
    relativePath,
    path: [path, relativePath].join(path.includes('\\') ? '\\' : '/'),
    size: FILM_BYTES,
    dateAdded: ADDED,
    edition: '',
    languages: [ENGLISH],
    indexerFlags: 0,
    customFormatScore: 0,
    qualityCutoffNotMet: false,
    quality: {
      quality: { id: 7, name: 'Bluray-1080p', source: 'bluray', resolution: 1080 },
      revision: { version: 1, real: 0, isRepack: false },
    },
    mediaInfo: {
      audioBitrate: 640_000,
      audioChannels: 5.1,
      audioCodec: 'AC3',
      audioLanguages: 'eng',
      audioStreamCount: 1,
      videoBitDepth: 8,
      videoBitrate: 0,
      videoCodec: 'x264',
      videoFps: 23.976,
      videoDynamicRange: '',
      videoDynamicRangeType: '',
      resolution: '1920x800',
      runTime: '1:48:12',
      scanType: 'Progressive',
      subtitles: 'eng/fre/ger/spa',
    },
  };
}

function statistics(files: number): object {
  return {
    episodeFileCount: files,
    episodeCount: files,
    totalEpisodeCount: files,
    sizeOnDisk: files * EPISODE_BYTES,
    releaseGroups: [],
    percentOfEpisodes: files ? 100 : 0,
  };
}
