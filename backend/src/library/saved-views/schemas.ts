import { z } from 'zod';
import { filterGroupSchema, filterSchema } from '../filters/schemas.js';

const name = z.string().trim().min(1, 'Give the view a name.').max(100);
const kind = z.enum(['movie', 'series']).nullable();

export const viewSettingsSchema = z.object({
  name,
  kind: kind.default(null),
  filter: filterSchema('view'),
});

export const viewSchema = z
  .object({ id: z.int(), name, kind: kind.describe('null is both'), filter: filterGroupSchema })
  .meta({ id: 'View' });

export type ViewSettings = z.infer<typeof viewSettingsSchema>;
export type View = z.infer<typeof viewSchema>;
