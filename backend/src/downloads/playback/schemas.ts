import { z } from 'zod';

export const playbackQuery = z.object({
  plays: z
    .string()
    .max(1000)
    .default('mp4/h264,mp4/aac')
    .transform((list) => new Set(list.split(',')))
    .describe('What the player plays, as container/codec pairs with commas between'),
});

export const remuxSchema = z.object({
  container: z.enum(['mp4', 'webm']),
  audio: z.enum(['copy', 'convert']),
});

export const playbackSchema = z
  .object({
    url: z.string().nullable().describe("What to play, relative to the app's base address"),
    remuxed: z.boolean().describe('The address leads to a copy, made when it is first asked for'),
    reason: z.string().nullable().describe('Why there is nothing to play'),
  })
  .meta({ id: 'Playback' });

export type Remux = z.infer<typeof remuxSchema>;
export type PlaybackView = z.infer<typeof playbackSchema>;
