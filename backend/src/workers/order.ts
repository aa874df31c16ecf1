import { z } from 'zod';
import type { CookieFile } from '../downloads/site/cookie-file.js';
import { BLOCK_CAUSES } from '../downloads/site/ytdlp-errors.js';
import type { Video } from '../downloads/site/ytdlp-output.js';
import type { ConversionSettings } from '../profiles/conversion-schemas.js';

/** One attempt at one video. Cookies, options and stream addresses make it a secret. */
export interface Order {
  /** Names the place for the file, for as long as this attempt is the current one. */
  upload: string;
  video: Video;
  profile: ConversionSettings;
  cookies: CookieFile | undefined;
  rateLimit: string;
  /** Ask the site for stream addresses of the worker's own. */
  extract: boolean;
}

const message = z.string();

const endingSchema = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('sent'), bytes: z.int(), seconds: z.number() }),
  z.object({ kind: z.literal('refused'), message }),
  z.object({ kind: z.literal('dead'), message }),
  z.object({ kind: z.literal('bad-video'), message, permanent: z.boolean() }),
  z.object({ kind: z.literal('blocked'), message, cause: z.enum(BLOCK_CAUSES) }),
  z.object({ kind: z.literal('no-streams'), message, request: z.string() }),
  z.object({ kind: z.literal('storage'), message }),
  z.object({ kind: z.literal('failed'), message }),
]);

/** How an order ended, and what the worker learnt of the site meanwhile. */
export const outcomeSchema = z.object({
  worker: z.string(),
  ending: endingSchema,
  served: z.boolean(),
  staleCookies: z.boolean(),
});

export type Ending = z.infer<typeof endingSchema>;
export type Outcome = z.infer<typeof outcomeSchema>;
