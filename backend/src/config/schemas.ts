import { z } from 'zod';

/** The settings that the API shows and changes. Secrets and paths of programs are not among them. */
const editable = z.object({
  urlBase: z.string().max(2048),
  downloadsEnabled: z.boolean(),
  waitForMedia: z.boolean(),
  downloadPauseSeconds: z.number(),
  hardwareEncoding: z.boolean(),
  encodeConcurrency: z.number().describe('Takes effect after a restart'),
  recycleDays: z.number().describe('How long the recycle bin keeps a file; 0 is for ever'),
  quietHours: z.string().max(100).describe('Such as 18:00-23:00; empty for none'),
  downloadRateLimit: z.string().max(100).describe('Bytes a second, such as 2M; empty for none'),
  updateYtdlp: z.boolean(),
  ytdlpNightly: z.boolean(),
  minFreeSpaceMb: z.number().describe('Nothing is written to a disk with less than this free'),
  replaceCorrupt: z.boolean().describe('Replace a file of Teasarr’s that no longer plays'),
  cleanUpRemoved: z.boolean().describe('Recycle Teasarr’s files once their title has gone'),
  logLevel: z.string().max(20),
  timeZone: z.string().max(100),
  trustedProxies: z.string().max(2048),
});

export const settingsChangeSchema = editable.partial().strict();

export const settingsViewSchema = editable
  .extend({
    hasTmdbKey: z.boolean(),
    locked: z.array(z.string()).describe('Settings that the environment fixes, `apiKey` included'),
  })
  .meta({ id: 'Settings' });
