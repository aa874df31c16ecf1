import { z } from 'zod';
import { EVERY_TITLE, filterGroupSchema, filterSchema } from '../library/filters/schemas.js';
import { CONVERSION_DEFAULTS, conversionFields } from './conversion-schemas.js';
import { templateFault } from './file-name.js';
import { PICKING_DEFAULTS, pickingFields } from './picking-schemas.js';
import { folderFault } from './trailer-folder.js';

export const MAX_NAME_LENGTH = 100;

const template = (faultOf: (text: string) => string | undefined) =>
  z
    .string()
    .trim()
    .max(300)
    .superRefine((text, context) => {
      const fault = faultOf(text);
      if (fault) context.addIssue(fault);
    });

const fields = z.object({
  name: z.string().trim().min(1, 'Give the profile a name.').max(MAX_NAME_LENGTH),
  enabled: z.boolean().describe('If off, it is used only when asked for'),
  priority: z.int().min(0).max(1000).describe('The highest goes first'),
  filter: filterSchema('profile'),
  movieFileName: template(templateFault).describe(
    'Relative to the film’s folder, or the trailer folder',
  ),
  seriesFileName: template(templateFault).describe(
    'Relative to the series’ folder, or the trailer folder',
  ),
  trailerFolder: template(folderFault).describe('Empty for the title’s own folder'),
  ...pickingFields.shape,
  ...conversionFields.shape,
});

export type ProfileSettings = z.infer<typeof fields>;

/** What a profile has unless it says otherwise: streams that the site has and every player plays. */
export const DEFAULTS: ProfileSettings = {
  name: 'Default',
  enabled: true,
  priority: 0,
  filter: EVERY_TITLE,
  movieFileName: '{media_filename}-trailer.{ext}',
  seriesFileName: 'Trailers/{title}-trailer.{ext}',
  trailerFolder: '',
  ...PICKING_DEFAULTS,
  ...CONVERSION_DEFAULTS,
};

export const profileChangeSchema = fields.partial().strict();
export const newProfileSchema = profileChangeSchema.extend({ name: fields.shape.name });
/** A profile that is still being written need not have a name yet. */
export const draftSchema = fields.omit({ name: true }).partial();

export const profileSettingsSchema = fields
  .extend({ filter: filterGroupSchema })
  .meta({ id: 'ProfileSettings' });

export const profileSchema = profileSettingsSchema
  .extend({ id: z.int(), warnings: z.array(z.string()) })
  .meta({ id: 'Profile' });

export const presetSchema = z
  .object({ name: z.string(), description: z.string(), settings: profileSettingsSchema })
  .meta({ id: 'ProfilePreset' });

export const profilePreviewSchema = z
  .object({
    movie: z.string().describe('Where an invented film’s trailer would go'),
    series: z.string(),
    warnings: z.array(z.string()),
    matching: z.int().describe('How many titles pass the filter'),
  })
  .meta({ id: 'ProfilePreview' });

export type ProfileChange = z.infer<typeof profileChangeSchema>;
export type Preset = z.infer<typeof presetSchema>;
