export interface AuthStatus {
  setupRequired: boolean;
  setupCodeRequired: boolean;
  signedIn: boolean;
  username: string | null;
  method: 'session' | 'api-key' | 'proxy' | 'disabled' | null;
}
export interface Credentials {
  username: string;
  password: string;
}
export type SetupRequest = Credentials & { code?: string };
export type CredentialsChange = Credentials & { currentPassword: string };

export interface PathMapping {
  from: string;
  to: string;
}
interface ArrFields {
  type: 'radarr' | 'sonarr';
  name: string;
  monitorNew: boolean;
  url: string;
  pathMappings: PathMapping[];
}
interface FolderFields {
  type: 'folder';
  name: string;
  monitorNew: boolean;
  path: string;
  kind: MediaKind;
}
export type ConnectionChange = (ArrFields & { apiKey?: string }) | FolderFields;
export type Connection = (ArrFields | FolderFields) & {
  id: number;
  mediaCount: number;
  lastSyncAt: string | null;
  lastError: string | null;
  warnings: string[];
};
export type ConnectionType = Connection['type'];
export interface ConnectionTest {
  description: string;
  folders: { reported: string; local: string; problem: string | null }[];
}

export type MediaKind = 'movie' | 'series';
export type MediaStatus =
  'downloaded' | 'downloading' | 'missing' | 'failed' | 'waiting' | 'unknown' | 'unmonitored';
export type MediaSort = 'title' | '-title' | 'year' | '-year' | 'added' | '-added';
export interface MediaQuery {
  q?: string;
  kind?: MediaKind;
  status?: MediaStatus;
  sort?: MediaSort;
  limit?: number;
  cursor?: string;
}
export interface MediaSummary {
  id: number;
  kind: MediaKind;
  title: string;
  year: number | null;
  monitored: boolean;
  status: MediaStatus;
  posterUrl: string | null;
}
export interface MediaPage {
  items: MediaSummary[];
  total: number;
  next: string | null;
}
export interface Trailer {
  id: number;
  path: string;
  origin: 'downloaded' | 'found';
  size: number;
  addedAt: string;
  streamUrl: string;
  videoUrl: string | null;
  videoTitle: string | null;
  duration: number | null;
  width: number | null;
  height: number | null;
  videoCodec: string | null;
  audioCodec: string | null;
}
export interface MediaDetail extends MediaSummary {
  originalTitle: string | null;
  overview: string | null;
  runtime: number | null;
  studio: string | null;
  genres: string[];
  rating: number | null;
  tmdbId: number | null;
  tvdbId: number | null;
  imdbId: string | null;
  folder: string;
  pinnedUrl: string | null;
  backdropUrl: string | null;
  connections: { id: number; name: string }[];
  trailers: Trailer[];
}
export interface Stats {
  movies_count: number;
  movies_monitored: number;
  series_count: number;
  series_monitored: number;
  trailers_downloaded: number;
  trailers_detected: number;
}

export interface Job {
  id: string;
  priority: number;
  handler: string;
  queue: string;
  label: string | null;
  args: unknown;
  status: 'queued' | 'running' | 'completed' | 'failed' | 'cancelled';
  progress: unknown;
  result: unknown;
  error: string | null;
  createdAt: string;
  runAt: string;
  startedAt: string | null;
  finishedAt: string | null;
}
export interface JobPage {
  items: Job[];
  total: number;
}
export interface Candidate {
  id: string;
  source: string;
  title: string;
  url: string | null;
  channel: string | null;
  duration: number | null;
  score: number;
  outcome: 'downloaded' | 'failed' | 'rejected' | 'untried';
  error: string | null;
  reasons: { text: string; points: number; rejects: boolean }[];
}
export interface Standing {
  profileId: number;
  profileName: string;
  summary: string;
  nextAttemptAt: string | null;
  job: Job | null;
  candidates: Candidate[];
}

export interface System {
  version: string;
  startedAt: string;
  tools: { name: string; version: string | null }[];
  warnings: string[];
  sitePause: { until: string; reason: string } | null;
}
export interface Settings {
  urlBase: string;
  downloadsEnabled: boolean;
  waitForMedia: boolean;
  downloadPauseSeconds: number;
  logLevel: string;
  timeZone: string;
  trustedProxies: string;
  locked: string[];
}
export type SettingsChange = Partial<Omit<Settings, 'locked'>>;

export type LiveEvent =
  | { type: 'hello'; version: string }
  | { type: 'heartbeat' }
  | { type: 'job'; job: Job }
  | { type: 'jobs-queued'; queue: string; count: number }
  | { type: 'media'; items: MediaSummary[] }
  | { type: 'library' }
  | { type: 'connections' }
  | { type: 'system' };
