import { checkFolder } from '../files/folder-access.js';
import { conversionFaults } from './conversion-faults.js';
import type { ProfileSettings } from './schemas.js';
import { splitFolder, whoCollides } from './trailer-folder.js';

export interface Fault {
  field: string;
  message: string;
}

/** Settings that are each valid, but cannot hold together. */
export function profileFaults(profile: ProfileSettings): Fault[] {
  const faults: Fault[] = [...conversionFaults(profile)];
  const { minSeconds, maxSeconds, trailerFolder } = profile;
  if (minSeconds !== null && maxSeconds !== null && minSeconds > maxSeconds) {
    faults.push({ field: 'maxSeconds', message: 'The longest length is below the shortest.' });
  }
  const collides = (name: string) => whoCollides(`${trailerFolder}/${name}`) === 'all';
  if (
    splitFolder(trailerFolder).root !== null &&
    [profile.movieFileName, profile.seriesFileName].some(collides)
  ) {
    const message =
      'Different titles would get the same path. Put {title} ({year}) in the trailer folder or the file names.';
    faults.push({ field: 'trailerFolder', message });
  }
  return faults;
}

/** The fixed start of a separate folder must be there: making it could hide a missing mount. */
export async function diskFaults(trailerFolder: string): Promise<Fault[]> {
  const { root } = splitFolder(trailerFolder);
  const fault = root === null ? undefined : await checkFolder(root);
  return fault ? [{ field: 'trailerFolder', message: fault.message }] : [];
}
