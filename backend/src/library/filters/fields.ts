import { sql, type RawBuilder } from 'kysely';
import { languageCode } from '../../connections/languages.js';
import { resolutionSql } from '../../naming/resolution.js';
import type { FilterFact } from './facts.js';

export const FIELD_TYPES = ['text', 'number', 'boolean', 'date', 'list'] as const;
export type FieldType = (typeof FIELD_TYPES)[number];

type Sql = RawBuilder<unknown>;

export interface Field {
  label: string;
  type: FieldType;
  /** NULL when unknown. Text is caseless. */
  value: Sql;
  /** For a field with many values, `from … where …`: a test holds if any of these rows passes. */
  rows?: Sql;
  /** A profile that asked about its own downloads would stop matching as soon as it had run. */
  viewsOnly?: boolean;
  /** Turns what a person typed into the form that is stored. */
  toStored?(typed: string): string;
}

const path = (name: FilterFact) => sql.lit(`$.${name}`);
const fact = (name: FilterFact) => sql`(media.filterFacts ->> ${path(name)})`;
const field = (label: string, type: FieldType, value: Sql, rows?: Sql): Field => ({
  label,
  type,
  value,
  rows,
});
const list = (label: string, name: FilterFact) =>
  field(
    label,
    'list',
    sql`i.value`,
    sql`from json_each(media.filterFacts, ${path(name)}) i where true`,
  );
const onDisk = (label: string, names: 'files' | 'folders') =>
  field(
    label,
    'text',
    sql`i.value`,
    sql`from json_each(media.diskNames, ${sql.lit(`$.${names}`)}) i where true`,
  );
const forViews = (...parts: Parameters<typeof field>): Field => ({
  ...field(...parts),
  viewsOnly: true,
});

const sources = sql`from sources s where s.mediaId = media.id`;
const files = sql`from trailers t where t.mediaId = media.id`;
// Too bulky to keep twice, so it is read from the best source that has one.
const overview = sql`caseless((
  select s.entry ->> 'overview' ${sources} and s.entry ->> 'overview' is not null
  order by s.rank, s.connectionId limit 1
))`;
// Only Radarr and Sonarr say whether they monitor a title.
const arrId = sql`iif(s.entry ->> 'arrMonitored' is null, null, cast(s.externalId as integer))`;
const seasonCount = sql`coalesce(${fact('seasonCount')}, (select count(*) from json_each(media.seasons)))`;

export const FIELDS: ReadonlyMap<string, Field> = new Map(
  Object.entries({
    title: field('Title', 'text', fact('title')),
    isMovie: field('Is a film', 'boolean', sql`media.kind = 'movie'`),
    year: field('Year', 'number', sql`nullif(media.year, 0)`),
    genres: list('Genres', 'genres'),
    tags: list('Tags', 'tags'),
    rating: field('Rating out of 10', 'number', fact('rating')),
    collection: field('Collection', 'text', fact('collection')),
    studio: field('Studio or network', 'text', fact('studio')),
    language: {
      ...field('Original language', 'text', fact('language')),
      toStored: (typed: string) => languageCode(typed) ?? typed,
    },
    runtime: field('Runtime in minutes', 'number', fact('runtime')),
    seasonCount: field('Number of seasons', 'number', seasonCount),
    overview: field('Overview', 'text', overview),
    monitored: field('Monitored', 'boolean', sql`media.monitored`),
    arrMonitored: field('Monitored in Radarr or Sonarr', 'boolean', fact('arrMonitored')),
    mediaExists: field('Film or an episode on disk', 'boolean', sql`media.videoFile is not null`),
    folder: field('Folder', 'text', sql`caseless(media.folder)`),
    mediaFilename: field(
      'Video file',
      'text',
      sql`caseless(coalesce(media.videoFile, media.reportedVideo))`,
    ),
    hasFile: onDisk('A file in its folder', 'files'),
    hasFolder: onDisk('A folder in its folder', 'folders'),
    addedAt: field('Added', 'date', sql`media.addedAt`),
    updatedAt: field('Updated', 'date', sql`media.updatedAt`),
    cleanTitle: field('Clean title', 'text', fact('cleanTitle')),
    slug: field('Title slug', 'text', fact('slug')),
    trailerLink: field('Trailer named by the connection', 'text', fact('trailerLink')),
    imdbId: field('IMDb id', 'text', fact('imdbId')),
    tmdbId: field('TMDB id', 'number', fact('tmdbId')),
    tvdbId: field('TVDB id', 'number', fact('tvdbId')),
    txdbId: field('TMDB id of a film, TVDB id of a series', 'text', fact('txdbId')),
    arrId: field('Id in Radarr or Sonarr', 'number', arrId, sources),
    connectionId: field('Connection id', 'number', sql`s.connectionId`, sources),
    id: field('Id', 'number', sql`media.id`),

    hasDownloads: forViews('Has a trailer or extra', 'boolean', sql`true`, files),
    downloadCount: forViews(
      'Number of trailers and extras',
      'number',
      sql`(select count(*) ${files})`,
    ),
    downloadProfile: forViews('Profile id of a trailer', 'number', sql`t.profileId`, files),
    hasUnownedDownload: forViews(
      'Has a trailer without a profile',
      'boolean',
      sql`t.profileId is null`,
      files,
    ),
    hasFaultyDownload: forViews('Has a faulty trailer', 'boolean', sql`t.fault is not null`, files),
    downloadResolution: forViews(
      'Resolution of a trailer',
      'number',
      resolutionSql(sql`t.width`, sql`t.height`),
      files,
    ),
    downloadAddedAt: forViews('A trailer was added', 'date', sql`t.addedAt`, files),
    downloadedAt: forViews(
      'Last download',
      'date',
      sql`(select max(t.addedAt) ${files} and t.origin = 'downloaded')`,
    ),
  }),
);
