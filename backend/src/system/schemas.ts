import { z } from 'zod';
import { sitePauseSchema } from '../downloads/schemas.js';
import { wizardStepSchema } from '../wizard/wizard.js';

export const systemSchema = z
  .object({
    version: z.string(),
    startedAt: z.iso.datetime(),
    wizardStep: wizardStepSchema.nullable().describe('While the set-up guide holds downloads back'),
    tools: z.array(z.object({ name: z.string(), version: z.string().nullable() })),
    warnings: z.array(z.string()).describe('What needs attention, each with its remedy'),
    queuePaused: z.boolean().describe('The user has paused all downloads'),
    sitePause: sitePauseSchema.nullable(),
    quietEndsAt: z.iso.datetime().nullable().describe('During quiet hours, their end'),
    previewMode: z.boolean(),
  })
  .meta({ id: 'System' });

export const aboutSchema = z
  .object({
    node: z.string(),
    platform: z.string(),
    dataFolder: z.string(),
    timeZone: z.string().describe('The zone that the server runs in'),
    licence: z.string(),
  })
  .meta({ id: 'About' });

export const cookieUploadSchema = z.object({
  file: z.base64('Send the file’s bytes as base64.').describe('A Netscape cookie file, as base64'),
});

const problem = z.string().nullable().describe('What is wrong, and what to do');

const cookieStateSchema = z.object({
  source: z.enum(['upload', 'path']).nullable(),
  count: z.int(),
  problem,
});

export const healthSchema = z
  .object({
    tools: z.array(z.object({ name: z.string(), version: z.string().nullable(), problem })),
    ytdlp: z.object({
      version: z.string().nullable(),
      source: z.enum(['own', 'system', 'path']).describe('The data folder, PATH or YTDLP_PATH'),
      ageDays: z.int().nullable(),
      advice: z.string().nullable().describe('Set when it is too old'),
      keptCurrent: z.boolean(),
      updating: z.boolean(),
      lastUpdate: z.object({ ok: z.boolean(), message: z.string() }).nullable(),
    }),
    runtime: z.object({ name: z.string().nullable(), problem }),
    cookies: cookieStateSchema,
  })
  .meta({ id: 'Health' });

export type CookieState = z.infer<typeof cookieStateSchema>;
export type System = z.infer<typeof systemSchema>;
export type Health = z.infer<typeof healthSchema>;
