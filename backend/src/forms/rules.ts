import { z } from 'zod';
import { settingsChangeSchema } from '../config/schemas.js';
import { settingFaults } from '../config/settings.js';
import { connectionChangeSchema } from '../connections/schemas.js';
import { hasMask } from '../downloads/convert/masked-options.js';
import { nameFault } from '../downloads/files/rename.js';
import { renameSchema, trimSchema } from '../downloads/files/schemas.js';
import { downloadRequestSchema } from '../downloads/schemas.js';
import { addressSchema } from '../http/proxy-schemas.js';
import { viewSettingsSchema } from '../library/saved-views/schemas.js';
import { channelSettingsSchema } from '../notifications/schemas.js';
import type { FieldFault } from '../problem.js';
import { profileFaults } from '../profiles/faults.js';
import { DEFAULTS, profileChangeSchema } from '../profiles/schemas.js';
import { taskEditSchema } from '../scheduler/http/requests.js';

type Draft = Record<string, unknown>;

/**
 * The rules that saving each form applies, less those that would ask a disk or a service.
 * A schema's faults come first; the further rules then judge the fields that passed.
 */
export const FORMS = {
  channel: rules(channelSettingsSchema),
  connection: rules(connectionChangeSchema),
  download: rules(downloadRequestSchema),
  profile: rules(profileChangeSchema, (change) => {
    const profile = { ...DEFAULTS, ...change };
    // Only saving can tell what a mask stands for.
    return profileFaults(
      hasMask(profile.ytdlpOptions) ? { ...profile, ytdlpOptions: '' } : profile,
    );
  }),
  proxy: rules(z.object({ address: addressSchema })),
  rename: rules(renameSchema.extend({ path: z.string() }), ({ name, path }) => {
    const message = nameFault(name, path);
    return message ? [{ field: 'name', message }] : [];
  }),
  settings: rules(settingsChangeSchema, settingFaults),
  task: rules(taskEditSchema),
  trim: rules(trimSchema),
  view: rules(viewSettingsSchema),
};

function rules<Value>(schema: z.ZodType<Value>, further?: (value: Value) => FieldFault[]) {
  return (draft: Draft): FieldFault[] => {
    const issues = schema.safeParse(draft, { error: plainly }).error?.issues ?? [];
    const faults = issues.map(({ path, message }) => ({ field: path.join('.'), message }));
    if (!further) return faults;
    const refused = new Set(issues.map(({ path }) => path[0]));
    const rest = schema.safeParse(
      Object.fromEntries(Object.entries(draft).filter(([name]) => !refused.has(name))),
    );
    return rest.success ? [...faults, ...further(rest.data)] : faults;
  };
}

/** Zod's own words for a length suit a programmer. A schema's message goes before these. */
function plainly(issue: z.core.$ZodRawIssue): string | undefined {
  if (issue.code === 'too_small' && issue.input === '') return 'Fill this in.';
  if (issue.code === 'too_big' && issue.origin === 'string')
    return `Use at most ${issue.maximum} characters.`;
  return undefined;
}
