import { z } from 'zod';
import { mediaSummarySchema, trailerSchema } from '../../library/schemas.js';

export const fileDetailsSchema = z
  .object({
    container: z.string(),
    duration: z.number().describe('In seconds'),
    size: z.number(),
    bitRate: z.number(),
    streams: z.array(
      z.object({
        type: z.string(),
        codec: z.string(),
        width: z.number().optional(),
        height: z.number().optional(),
        frameRate: z.number().optional(),
        channels: z.number().optional(),
        isCover: z.boolean().describe('A still picture, though its type is video'),
        language: z.string().optional(),
      }),
    ),
  })
  .meta({ id: 'FileDetails' });

export const renameSchema = z.object({ name: z.string().trim().min(1, 'Give a name.').max(255) });

export const trimSchema = z
  .object({ start: z.number().min(0), end: z.number() })
  .refine(({ start, end }) => end - start >= 1, {
    error: 'Keep at least one second.',
    path: ['end'],
  });

export const faultyFileSchema = z
  .object({ trailer: trailerSchema, media: mediaSummarySchema })
  .meta({ id: 'FaultyFile' });

export type FileDetails = z.infer<typeof fileDetailsSchema>;
export type FaultyFile = z.infer<typeof faultyFileSchema>;
export type Trim = z.infer<typeof trimSchema>;
