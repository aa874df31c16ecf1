import { z } from 'zod';

/** The settings that the API shows and changes. Secrets and paths of programs are not among them. */
const editable = z.object({
  urlBase: z.string().max(2048),
  downloadsEnabled: z.boolean(),
  waitForMedia: z.boolean(),
  downloadPauseSeconds: z.number(),
  recycleDays: z.number().describe('How long the recycle bin keeps a file; 0 is for ever'),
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
