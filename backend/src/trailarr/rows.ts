import { z } from 'zod';

// Trailarr's tables. A column that is empty, odd or absent in an older release reads as a default.

const id = z.int();
const text = z.string().catch('');
const number = z.number().catch(0);
const flag = (otherwise: boolean) => z.number().transform(Boolean).catch(otherwise);
/** Stored without a zone, meaning UTC. */
const time = text.transform((stored) => Date.parse(`${stored.replace(' ', 'T')}Z`) || Date.now());

export const ROWS = {
  connection: z.object({
    ...{ id, name: text, arr_type: text, url: text, api_key: text, external_url: text },
    monitor_new_media: flag(true),
    /** Up to v0.10.0, in place of `monitor_new_media`. */
    monitor: text,
  }),
  pathmapping: z.object({
    connection_id: number,
    path_from: text,
    path_to: text,
    plex_section_key: text,
  }),
  media: z.object({
    ...{
      id,
      connection_id: number,
      arr_id: number,
      is_movie: flag(true),
      title: text,
      year: number,
    },
    ...{ clean_title: text, title_slug: text, studio: text, language: text, overview: text },
    ...{ runtime: number, season_count: number, folder_path: text, media_filename: text },
    ...{ imdb_id: text, txdb_id: text, tmdb_id: number, tvdb_id: number, youtube_trailer_id: text },
    ...{ monitor: flag(true), arr_monitored: flag(false), plex_rating_key: text, added_at: time },
  }),
  download: z.object({
    ...{ id, media_id: number, profile_id: number, path: text, size: number, duration: number },
    ...{ video_format: text, audio_format: text, youtube_id: text },
    ...{ file_exists: flag(true), added_at: time },
  }),
  customfilter: z.object({ id, filter_name: text, filter_type: text }),
  filter: z.object({
    customfilter_id: number,
    filter_by: text,
    filter_condition: text,
    filter_value: text,
  }),
  trailerprofile: z.object({
    ...{ id, customfilter_id: number, enabled: flag(true), priority: number },
    ...{ file_format: text, file_name: text, folder_enabled: flag(false), folder_name: text },
    ...{ custom_folder: text, embed_metadata: flag(true), remove_silence: flag(false) },
    ...{
      audio_format: text,
      audio_volume_level: number,
      video_format: text,
      video_resolution: number,
    },
    ...{
      subtitles_enabled: flag(false),
      subtitles_auto_generated: flag(false),
      subtitles_language: text,
    },
    ...{
      search_query: text,
      min_duration: number,
      max_duration: number,
      always_search: flag(false),
    },
    ...{ include_words: text, exclude_words: text, uploader_ids: text, ytdlp_extra_options: text },
    ...{ skip_if_plex_trailer: flag(false), skip_if_plex_trailer_resolution: number },
    ...{ retry_count: z.number().catch(2), stop_monitoring: flag(false) },
  }),
  notificationchannel: z.object({
    id,
    name: text,
    url: text,
    enabled: flag(true),
    event_types: text,
  }),
  scheduledtaskconfig: z.object({ task_key: text, interval_seconds: number }),
};

export type Table = keyof typeof ROWS;
export type Row<Name extends Table> = z.infer<(typeof ROWS)[Name]>;

/** All that is read from a Trailarr data folder. */
export type Trailarr = { [Name in Table]: Row<Name>[] } & {
  revision: string;
  env: Record<string, string>;
  /** `<media id> <video id>` for each video that a user typed in. */
  typedVideos: Set<string>;
  eventCount: number;
  attemptCount: number;
};
