import type { components, paths } from './schema.generated';

type Schemas = components['schemas'];
interface Json<T> {
  content: { 'application/json': T };
}
type Body<Operation> = Operation extends { requestBody: Json<infer T> } ? T : never;
type Reply<Operation> = Operation extends { responses: { 200: Json<infer T> } } ? T : never;

export type Problem = Schemas['Problem'];

export type AuthStatus = Schemas['AuthStatus'];
export type Credentials = Body<paths['/api/v1/auth/login']['post']>;
export type SetupRequest = Body<paths['/api/v1/auth/setup']['post']>;
export type CredentialsChange = Body<paths['/api/v1/auth/credentials']['put']>;

export type Workers = Schemas['Workers'];
export type Backup = Schemas['Backup'];
export type TrailarrReport = Schemas['TrailarrReport'];

export type Connection = Schemas['Connection'];
export type ConnectionType = Connection['type'];
export type ConnectionChange = Body<paths['/api/v1/connections/{id}']['put']>;
export type ConnectionTest = Schemas['ConnectionTest'];
export type Webhook = Reply<paths['/api/v1/connections/{id}/webhook']['get']>;
export type PlexSignInStart = Schemas['PlexSignIn'];
export type PlexServers = Schemas['PlexServers'];
export type PathMapping = Extract<Connection, { url: string }>['pathMappings'][number];

export type MediaSummary = Schemas['MediaSummary'];
export type MediaDetail = Schemas['MediaDetail'];
export type MediaKind = MediaSummary['kind'];
export type MediaStatus = Schemas['MediaStatus'];
type AnyMediaQuery = NonNullable<paths['/api/v1/media']['get']['parameters']['query']>;
export type MediaQuery = AnyMediaQuery & { sort?: MediaSort };
/** The orders that a list offers. Relevance is for the search dialog. */
export type MediaSort = Exclude<NonNullable<AnyMediaQuery['sort']>, 'relevance'>;
export type MediaPage = Reply<paths['/api/v1/media']['get']>;
export type MediaPosition = Reply<paths['/api/v1/media/{id}/position']['get']>;
export type Batch = Schemas['Batch'];
export type BatchRequest = Body<paths['/api/v1/batches']['post']>;
export type Holdings = Schemas['Holdings'];
export type Trailer = Schemas['Trailer'];
export type Overview = Schemas['Overview'];
export type Backlog = Schemas['Backlog'];
export type WizardStep = Schemas['WizardStep'];

export type Job = Schemas['Job'];
export type JobPage = Reply<paths['/api/v1/jobs']['get']>;
export type Task = Schemas['TaskOverview'];
export type Schedule = Task['schedule'];
export type SchedulePreview = Schemas['SchedulePreview'];
export type SchedulerStatus = Schemas['SchedulerStatus'];
export type Runs = Reply<paths['/api/v1/scheduler/runs']['get']>;
export type LogEntry = Schemas['LogEntry'];
export type LogPage = Reply<paths['/api/v1/logs']['get']>;
export type Candidate = Schemas['Candidate'];
export type Standing = Schemas['Standing'];
export type VideoKind = Schemas['VideoKind'];
export type BlockedVideo = Schemas['BlockedVideo'];
export type ReviewItem = Schemas['ReviewItem'];
export type ReviewList = Reply<paths['/api/v1/review']['get']>;
export type RecycledFile = Schemas['RecycledFile'];
export type RecycledFiles = Reply<paths['/api/v1/recycle-bin']['get']>;
export type Profile = Schemas['Profile'];
export type ProfileChange = Body<paths['/api/v1/profiles/{id}']['patch']>;
export type ProfileSettings = Schemas['ProfileSettings'];
export type ProfilePreview = Reply<paths['/api/v1/profiles/preview']['post']>;
export type Preset = Reply<paths['/api/v1/profiles/presets']['get']>[number];
export type FilterGroup = Schemas['FilterGroup'];
export type FilterRule = Schemas['FilterRule'];
export type FilterField = Reply<paths['/api/v1/filters/fields']['get']>[number];
export type View = Reply<paths['/api/v1/views']['get']>[number];
export type Playback = Schemas['Playback'];
export type FileProbe = Reply<paths['/api/v1/trailers/{id}/probe']['get']>;

export type System = Schemas['System'];
export type About = Schemas['About'];
export type HistoryEvent = Schemas['HistoryEvent'];
export type HistoryPage = Reply<paths['/api/v1/history']['get']>;
export type Placeholder = Reply<paths['/api/v1/profiles/placeholders']['get']>[number];
export type Channel = Schemas['Channel'];
export type HealthCheck = Schemas['HealthCheck'];
export type Health = Schemas['Health'];
export type Encoders = Reply<paths['/api/v1/system/encoders']['get']>;
export type FaultyFiles = Reply<paths['/api/v1/trailers/faulty']['get']>;
export type DownloadPreview = Reply<paths['/api/v1/downloads/preview']['get']>;
export type Settings = Schemas['Settings'];
export type SettingsChange = Body<paths['/api/v1/settings']['patch']>;
export type ProxyCheck = Schemas['ProxyCheck'];
export type ProxyConfigs = Schemas['ProxyConfigs'];
export type FormName = paths['/api/v1/forms/{form}/check']['post']['parameters']['path']['form'];
export type FormFaults = Reply<paths['/api/v1/forms/{form}/check']['post']>;
export type LiveEvent = Schemas['LiveEvent'];
