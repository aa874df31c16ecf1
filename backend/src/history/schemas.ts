import { z } from 'zod';
import { idSchema, pageQuery } from '../http/shapes.js';
import { ACTORS } from './actor.js';
import { CHANGES } from './changes.js';

export const historyQuery = pageQuery.extend({
  mediaId: idSchema.optional(),
  after: z.coerce.number().int().min(0).optional().describe('Only events with a higher id'),
  change: z.enum(CHANGES).optional(),
  actor: z.enum(ACTORS).optional(),
  q: z.string().trim().max(200).optional().describe('Part of the title'),
});

export const historyEventSchema = z
  .object({
    id: z.int(),
    mediaId: z.int().nullable().describe('Null once the title has left the library'),
    mediaKind: z.enum(['movie', 'series']).nullable(),
    label: z.string(),
    change: z.enum(CHANGES),
    detail: z.string(),
    actor: z.enum(ACTORS),
    actorName: z.string().nullable(),
    at: z.string(),
  })
  .meta({ id: 'HistoryEvent' });

export type HistoryQuery = z.infer<typeof historyQuery>;
export type HistoryEvent = z.infer<typeof historyEventSchema>;
