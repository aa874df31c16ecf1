import { decodeText } from '../files/decode.js';
import { formatSize, MEGABYTE } from '../files/size.js';
import { messageOf, Problem } from '../problem.js';
import { diskFaults, profileFaults } from './faults.js';
import { DEFAULTS, newProfileSchema, type ProfileSettings } from './schemas.js';

export const MAX_FILE_BYTES = MEGABYTE;
const MAX_PROFILES = 100;

/** The profiles in an exported file, which holds one or a list. One fault refuses them all. */
export async function readProfileFile(text: string): Promise<ProfileSettings[]> {
  if (Buffer.byteLength(text) > MAX_FILE_BYTES) {
    const message = `The file is over ${formatSize(MAX_FILE_BYTES)}. Import its profiles in parts.`;
    throw new Problem('too-large', message, { field: 'text' });
  }
  const items = [parseJson(text)].flat();
  if (items.length === 0) refuse('The file holds no profiles.');
  if (items.length > MAX_PROFILES) refuse(`The file holds more than ${MAX_PROFILES} profiles.`);

  const profiles = [];
  for (const [index, item] of items.entries()) {
    profiles.push(
      await readProfile(item, items.length > 1 ? `Profile ${index + 1}` : 'The profile'),
    );
  }
  return profiles;
}

function parseJson(text: string): unknown {
  if (text.startsWith('\uFFFD')) refuse('The file was not read as text. Save it as UTF-8.');
  const json = decodeText(Buffer.from(text));
  if (json.trim() === '') refuse('The file is empty.');
  try {
    return JSON.parse(json);
  } catch (error) {
    const lineAt = (position: string) => json.slice(0, Number(position)).split('\n').length;
    const why = messageOf(error)
      .replace(/(?:in JSON )?at position (\d+).*/, (_, position) => `at line ${lineAt(position)}`)
      .replace(/\s+/g, ' ');
    return refuse(`The file is not JSON: ${why}.`);
  }
}

async function readProfile(item: unknown, label: string): Promise<ProfileSettings> {
  if (typeof item !== 'object' || item === null)
    refuse(`${label} is not an object with a name and settings.`);
  // A profile as the API lists it will do as well.
  const settings = Object.entries(item).filter(([key]) => key !== 'id' && key !== 'warnings');
  const { data, error } = newProfileSchema.safeParse(Object.fromEntries(settings));
  const profile = { ...DEFAULTS, ...data };
  const faults = error
    ? error.issues.map(({ path, message }) => ({ field: path.join('.'), message }))
    : [...profileFaults(profile), ...(await diskFaults(profile.trailerFolder))];
  if (faults.length === 0) return profile;
  const list = faults
    .slice(0, 5)
    .map(({ field, message }) => (field ? `${field}: ${message}` : message).slice(0, 500));
  return refuse(`${label} is not valid, so nothing was imported. ${list.join('; ')}`);
}

function refuse(message: string): never {
  throw new Problem('invalid', message, { field: 'text' });
}
