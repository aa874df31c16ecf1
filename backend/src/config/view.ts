import type { z } from 'zod';
import { settingNames } from './definitions.js';
import { settingsViewSchema } from './schemas.js';
import type { Settings } from './settings.js';

/** The settings as the API shows them. The schema leaves the secrets out. */
export function viewOf(settings: Settings): z.infer<typeof settingsViewSchema> {
  return settingsViewSchema.parse({
    ...settings.current,
    hasTmdbKey: settings.current.tmdbApiKey !== '',
    locked: settingNames.filter((name) => settings.isLocked(name)),
  });
}
