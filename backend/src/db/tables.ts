import type { Generated, Kysely } from 'kysely';
import type { Actor } from '../history/actor.js';
import type { Change } from '../history/changes.js';
import type { VideoKind } from '../picking/ranker/types.js';

/** SQLite has no booleans. Times are milliseconds since 1970, and JSON is text. */
export type Bit = 0 | 1;

export function bit(value: unknown): Bit {
  return value ? 1 : 0;
}

export interface ConnectionsTable {
  id: Generated<number>;
  settings: string;
  lastSyncAt: number | null;
  lastError: string | null;
  warnings: Generated<string>;
  /** It is gone for the user. The row stays until its titles have been forgotten. */
  removed: Generated<Bit>;
}

/** `missing`: the root is there but the folder is not. `unreachable`: nothing can be told. */
export type FolderState = 'unscanned' | 'readable' | 'missing' | 'unreachable';

export interface MediaTable {
  id: Generated<number>;
  // From the connections.
  kind: 'movie' | 'series';
  title: string;
  sortTitle: string;
  searchText: string;
  /** 0 when unknown, so that pages can be sorted by it. */
  year: number;
  root: string;
  folder: string;
  sharesFolder: Bit;
  reportedVideo: string | null;
  remotePoster: string | null;
  /** The small facts, as filters read them. */
  filterFacts: Generated<string>;
  updatedAt: number | null;
  // From the user.
  monitored: Bit;
  // From the disk scan; paths are relative to the folder.
  folderState: Generated<FolderState>;
  videoFile: string | null;
  /** Since when the film, or every episode, has been gone. Null if there never was one. */
  videoLostAt: number | null;
  /** The `remotePoster` (or '') at the time when no poster was to be had anywhere. */
  lackedPoster: string | null;
  posterFile: string | null;
  backdropFile: string | null;
  /** Each season's folder, by its number. */
  seasons: Generated<string>;
  /** The names of its files and folders, as filters read them. */
  diskNames: Generated<string>;
  addedAt: number;
}

/** What one connection says of one title. The bulky facts stay here, out of the media table. */
export interface SourcesTable {
  connectionId: number;
  externalId: string;
  mediaId: number;
  /** The lowest wins where sources differ. */
  rank: number;
  fingerprint: string;
  entry: string;
}

export interface ProfilesTable {
  id: Generated<number>;
  settings: string;
}

export interface ViewsTable {
  id: Generated<number>;
  settings: string;
}

export interface TrailersTable {
  id: Generated<number>;
  mediaId: number;
  profileId: number | null;
  /** Relative to the title's folder, so that the record survives a move of the folder. */
  path: string;
  /** The profile's separate trailer folder, if the file is there. `path` is then absolute. */
  root: string | null;
  origin: 'downloaded' | 'found';
  /** The film's file name that this file's starts with, and follows. */
  namedAfter: string | null;
  fingerprint: string | null;
  /** Its size and time when it was last probed, and what was wrong with it then. */
  checkedAs: string | null;
  fault: string | null;
  kind: Generated<VideoKind>;
  /** 0 is the title as a whole. */
  season: Generated<number>;
  language: string | null;
  /** The place of that language in the profile's list. Above 0, it was a fallback. */
  languageRank: Generated<number>;
  size: number;
  addedAt: number;
  videoUrl: string | null;
  videoTitle: string | null;
  duration: number | null;
  width: number | null;
  height: number | null;
  videoCodec: string | null;
  audioCodec: string | null;
}

export interface AttemptsTable {
  mediaId: number;
  profileId: number;
  kind: VideoKind;
  season: number;
  pinnedUrl: string | null;
  /** The user asked, so monitoring, preview mode and the back-off do not apply. */
  requested: Generated<Bit>;
  /** In a row, and of this cause. */
  failures: Generated<number>;
  cause: 'failed' | 'storage' | 'no-match' | 'review' | 'streamed' | null;
  reason: string | null;
  nextAttemptAt: number | null;
  candidates: Generated<string>;
}

/** A file on its way into the library, noted first so that a crash can be cleaned up after. */
export interface PlacementsTable {
  id: Generated<number>;
  stagedPath: string;
  finalPath: string | null;
  trailer: string | null;
}

export interface BlockedVideosTable {
  mediaId: number;
  url: string;
  title: string | null;
  blockedAt: number;
}

/** A file in the recycle bin, with all that is needed to put it back after its title has gone. */
export interface RecycledTable {
  id: Generated<number>;
  mediaId: number | null;
  label: string;
  root: string;
  folder: string;
  /** Its name in the bin. */
  file: string;
  trailer: string;
  reason: string;
  removedAt: number;
}

export interface SessionsTable {
  tokenHash: string;
  /** Ties the session to the password that opened it. */
  credentialsHash: string;
  expiresAt: number;
}

export interface ChannelsTable {
  id: Generated<number>;
  settings: string;
  lastSentAt: number | null;
  lastError: string | null;
}

/** What a channel has yet to be told. */
export interface NoticesTable {
  id: Generated<number>;
  channelId: number;
  notice: string;
  addedAt: number;
}

export interface WebhooksTable {
  connectionId: number;
  /** Its name in Radarr or Sonarr. */
  name: string;
  url: string;
  secretHash: string;
  lastEventAt: number | null;
}

export interface HistoryTable extends Actor {
  id: Generated<number>;
  mediaId: number | null;
  label: string;
  change: Change;
  detail: string;
  at: number;
}

export interface BatchesTable {
  id: Generated<number>;
  plan: string;
  actor: string;
  startedAt: number;
}

export interface BatchItemsTable {
  batchId: number;
  mediaId: number;
  /** Null until the title has had its turn. */
  outcome: 'done' | 'skipped' | null;
  reason: string | null;
  /** What an undo puts back, as JSON. */
  before: string | null;
}

export interface StateTable {
  key: string;
  value: string;
}

export interface Tables {
  connections: ConnectionsTable;
  media: MediaTable;
  sources: SourcesTable;
  profiles: ProfilesTable;
  views: ViewsTable;
  trailers: TrailersTable;
  attempts: AttemptsTable;
  placements: PlacementsTable;
  blockedVideos: BlockedVideosTable;
  recycled: RecycledTable;
  batches: BatchesTable;
  batchItems: BatchItemsTable;
  sessions: SessionsTable;
  channels: ChannelsTable;
  notices: NoticesTable;
  webhooks: WebhooksTable;
  history: HistoryTable;
  state: StateTable;
}

export type Database = Kysely<Tables>;
