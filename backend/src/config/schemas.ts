import { networkInterfaces } from 'node:os';
import { z } from 'zod';

/** These decide who gets in without the password, so changing one takes the password. */
export const ACCESS_SETTINGS = ['authDisabled', 'authProxies', 'authHeader'] as const;

const restart = 'Takes effect after a restart';

/**
 * The settings that the API shows and changes. Left out are secrets, paths of files and programs,
 * and the addresses of mirrors, which would be sent secrets or asked for programs.
 */
const editable = z.object({
  urlBase: z.string().max(2048),
  serverUrl: z.string().max(500).describe('How webhooks and workers reach this server'),
  trustedProxies: z.string().max(2048),
  port: z.number().describe(restart),
  host: z.string().describe(restart),
  umask: z.string().max(20).describe(restart),
  timeZone: z.string().max(100).describe(restart),
  logLevel: z.string().max(20),
  authDisabled: z.boolean(),
  authProxies: z.string().max(2048),
  authHeader: z.string().max(100),
  historyDays: z.number().describe('How long history is kept; 0 is for ever'),
  backupsKept: z.number().describe('How many daily backups are kept'),
  downloadsEnabled: z.boolean(),
  waitForMedia: z.boolean(),
  downloadPauseSeconds: z.number(),
  hardwareEncoding: z.boolean(),
  encodeConcurrency: z.number().describe(restart),
  recycleDays: z.number().describe('How long the recycle bin keeps a file; 0 is for ever'),
  quietHours: z.string().max(100).describe('Such as 18:00-23:00; empty for none'),
  downloadRateLimit: z.string().max(100).describe('Bytes a second, such as 2M; empty for none'),
  updateYtdlp: z.boolean(),
  ytdlpNightly: z.boolean(),
  minFreeSpaceMb: z.number().describe('Nothing is written to a disk with less than this free'),
  replaceCorrupt: z.boolean().describe('Replace a file of Teasarr’s that no longer plays'),
  cleanUpRemoved: z.boolean().describe('Recycle Teasarr’s files once their title has gone'),
});

/** Any other would stop the next start, and leave no UI in which to undo it. */
function isOwnAddress(host: string): boolean {
  const own = Object.values(networkInterfaces()).flatMap((list = []) => list);
  return ['', '0.0.0.0', '::', ...own.map(({ address }) => address)].includes(host);
}

export const settingsChangeSchema = editable
  .extend({
    host: editable.shape.host.trim().refine(isOwnAddress, 'Give an address of this machine.'),
    currentPassword: z
      .string()
      .max(1024)
      .describe(`Needed with any of ${ACCESS_SETTINGS.join(', ')}`),
  })
  .partial()
  .strict();

export const settingsViewSchema = editable
  .extend({
    hasTmdbKey: z.boolean(),
    locked: z.array(z.string()).describe('Settings that the environment fixes, `apiKey` included'),
  })
  .meta({ id: 'Settings' });
