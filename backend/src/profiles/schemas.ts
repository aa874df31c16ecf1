import { z } from 'zod';
import { CONVERSION_DEFAULTS, conversionFields } from './conversion-schemas.js';
import { templateFault } from './file-name.js';
import { PICKING_DEFAULTS, pickingFields } from './picking-schemas.js';

const template = z
  .string()
  .trim()
  .max(300)
  .superRefine((text, context) => {
    const fault = templateFault(text);
    if (fault) context.addIssue(fault);
  });

const fields = pickingFields.extend({
  name: z.string().trim().min(1).max(100),
  movieFileName: template.describe('Relative to the film’s folder'),
  seriesFileName: template.describe('Relative to the series’ folder'),
  ...conversionFields.shape,
});

export type ProfileSettings = z.infer<typeof fields>;

/** What a profile has unless it says otherwise: streams that the site has and every player plays. */
export const DEFAULTS: ProfileSettings = {
  ...PICKING_DEFAULTS,
  ...CONVERSION_DEFAULTS,
  name: 'Default',
  movieFileName: '{media_filename}-trailer.{ext}',
  seriesFileName: 'Trailers/{title}-trailer.{ext}',
};

export const profileChangeSchema = fields.partial().strict();

export const profileSchema = fields
  .extend({ id: z.int(), warnings: z.array(z.string()) })
  .meta({ id: 'Profile' });

export type ProfileChange = z.infer<typeof profileChangeSchema>;
