import { z } from 'zod';

const name = z.string().trim().min(1, 'Give the connection a name.').max(100);
const path = z.string().trim().min(1, 'Give a path.').max(4096);

/** People paste `radarr:7878`, or the address bar with a trailing slash. */
const serviceUrl = z
  .string()
  .trim()
  .max(2048)
  .overwrite((url) => (url.includes('://') ? url : `http://${url}`))
  .overwrite((url) => url.replace(/\/+(api\/v3\/*)?$/i, ''))
  .refine((url) => /^https?:\/\/[^?#]+$/i.test(url) && URL.canParse(url), {
    error: 'Give an address such as http://host:port.',
    abort: true,
  })
  .refine((url) => new URL(url).username === '' && new URL(url).password === '', {
    error: 'Leave the user name and password out of the address: the API key is enough.',
  });

const apiKey = z
  .string()
  .trim()
  .regex(/^[\x21-\x7e]{1,512}$/, 'Paste the API key or token from that app.');

export const pathMappingSchema = z.object({
  from: path.describe('The path as the connection reports it'),
  to: path.describe('The same folder as Teasarr sees it'),
});

const common = {
  name,
  monitorNew: z.boolean().default(true).describe('Fetch trailers for titles as they appear'),
};

const service = {
  ...common,
  url: serviceUrl,
  pathMappings: z.array(pathMappingSchema).max(100).default([]),
  verifyTls: z.boolean().default(true).describe('False accepts any certificate'),
};

const arrFields = z.object({
  ...service,
  type: z.enum(['radarr', 'sonarr']),
  externalUrl: serviceUrl.optional().describe('Where a browser reaches it, if not at `url`'),
});

const serverFields = z.object({
  ...service,
  type: z.enum(['plex', 'jellyfin', 'emby']),
  libraries: z.array(z.string().max(100)).max(200).default([]).describe('Ids; empty is all'),
  skipStreamedFrom: z
    .int()
    .min(1)
    .max(4320)
    .optional()
    .describe('Plex only: skip a title if Plex streams a trailer of this resolution or more'),
});

const folderFields = z.object({
  ...common,
  type: z.literal('folder'),
  path,
  kind: z.enum(['movie', 'series']),
});

export const connectionSettingsSchema = z.discriminatedUnion('type', [
  arrFields.extend({ apiKey }),
  serverFields.extend({ apiKey }),
  folderFields,
]);

/** As above, but a saved API key may be left out, or a Plex sign-in given in its place. */
export const connectionChangeSchema = z.discriminatedUnion('type', [
  arrFields.extend({ apiKey: apiKey.optional() }),
  serverFields.extend({ apiKey: apiKey.optional(), signIn: z.uuid().optional() }),
  folderFields,
]);

const state = {
  id: z.int(),
  mediaCount: z.int(),
  lastSyncAt: z.iso.datetime().nullable(),
  lastError: z.string().nullable().describe('Why the last sync failed'),
  warnings: z.array(z.string()),
};

export const connectionSchema = z
  .discriminatedUnion('type', [
    arrFields.extend(state),
    serverFields.extend(state),
    folderFields.extend(state),
  ])
  .meta({ id: 'Connection' });

export const connectionTestSchema = z
  .object({
    description: z.string().describe('What answered, such as "Radarr 5.3.6"'),
    libraries: z.array(z.object({ id: z.string(), name: z.string() })),
    suggestedMappings: z.array(pathMappingSchema),
    folders: z.array(
      z.object({
        reported: z.string(),
        local: z.string(),
        problem: z.string().nullable(),
      }),
    ),
  })
  .meta({ id: 'ConnectionTest' });

export type PathMapping = z.infer<typeof pathMappingSchema>;
export type ConnectionSettings = z.infer<typeof connectionSettingsSchema>;
export type ConnectionChange = z.infer<typeof connectionChangeSchema>;
export type ServiceSettings = Extract<ConnectionSettings, { apiKey: string }>;
export type ArrSettings = Extract<ConnectionSettings, { type: 'radarr' | 'sonarr' }>;
export type ServerSettings = Extract<ConnectionSettings, { libraries: string[] }>;
export type FolderSettings = Extract<ConnectionSettings, { type: 'folder' }>;
export type ConnectionTest = z.infer<typeof connectionTestSchema>;
