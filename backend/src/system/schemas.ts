import { z } from 'zod';
import { sitePauseSchema } from '../downloads/schemas.js';

export const systemSchema = z
  .object({
    version: z.string(),
    startedAt: z.iso.datetime(),
    tools: z.array(z.object({ name: z.string(), version: z.string().nullable() })),
    warnings: z.array(z.string()).describe('What needs attention, each with its remedy'),
    sitePause: sitePauseSchema.nullable(),
  })
  .meta({ id: 'System' });
