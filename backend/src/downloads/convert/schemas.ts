import { z } from 'zod';

export const encoderStateSchema = z
  .object({
    codec: z.string(),
    encoder: z.string().describe('ffmpeg’s name for it, or `none`'),
    hardware: z.boolean(),
    note: z.string().nullable().describe('Why hardware is not used'),
  })
  .meta({ id: 'EncoderState' });

export type EncoderState = z.infer<typeof encoderStateSchema>;
