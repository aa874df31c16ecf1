import { maskOptions } from '../downloads/convert/masked-options.js';
import type { Profile } from './repository.js';
import { profileWarnings } from './warnings.js';

/** A profile as replies and live events show it: with its warnings, and without secrets. */
export function toView(profile: Profile) {
  return {
    ...profile,
    ytdlpOptions: maskOptions(profile.ytdlpOptions),
    warnings: profileWarnings(profile),
  };
}
