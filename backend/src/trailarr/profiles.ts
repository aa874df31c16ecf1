import { profileFaults } from '../profiles/faults.js';
import { DEFAULTS, profileChangeSchema, type ProfileSettings } from '../profiles/schemas.js';
import { describeCondition, toFilter } from './filters.js';
import type { Row } from './rows.js';
import { addOnce, type Run } from './run.js';

const USUAL_QUERY = '{title} {year} {is_movie} trailer';
const UNTOUCHED_DEFAULT = '{"name":"Default"}';
/** Trailarr's own upgrades drop these from profiles, which want only what they lack anyway. */
const NEEDLESS = ['trailer_exists', 'status', 'has_downloads'];

export async function importProfiles(run: Run): Promise<void> {
  const { db, from, report, ids } = run;
  // In Trailarr the lowest number goes first, and here the highest.
  const priorities = [...new Set(from.trailerprofile.map((row) => row.priority))].sort(
    (a, b) => b - a,
  );

  for (const row of from.trailerprofile.toSorted((a, b) => a.id - b.id)) {
    const name = from.customfilter.find(({ id }) => id === row.customfilter_id)?.filter_name ?? '';
    const conditions = from.filter.filter((each) => each.customfilter_id === row.customfilter_id);
    const needless = conditions.filter(({ filter_by }) => NEEDLESS.includes(filter_by));
    const { filter, lost } = toFilter(
      conditions.filter((each) => !needless.includes(each)),
      'profile',
      ids,
    );
    const priority = priorities.indexOf(row.priority);
    const { settings, refused } = validPart({ ...fieldsOf(row), name, filter, priority });

    // With a condition less it would download for more titles, and without its folder elsewhere.
    if (
      settings.enabled &&
      (lost.length > 0 || refused.has('filter') || refused.has('trailerFolder'))
    ) {
      settings.enabled = false;
      report.notes.push(
        `Profile “${name}” is switched off until you have checked its filter and folder.`,
      );
    }
    const omissions = [
      ...lost,
      ...needless.map(describeCondition),
      ...refused.values(),
      ...withoutForm(row),
    ];
    report.notCarried.push(...omissions.map((what) => `Profile “${name}”: ${what}`));
    ids.profiles.set(row.id, await addOnce(run, 'profiles', `${row.id} ${name}`, settings));
  }
  if (ids.profiles.size === 0) return;

  // It would fetch a second trailer for every title.
  await db.deleteFrom('profiles').where('settings', '=', UNTOUCHED_DEFAULT).execute();
  const others = db
    .selectFrom('profiles')
    .select('settings')
    .where('id', 'not in', [...ids.profiles.values()]);
  for (const { settings } of await others.execute()) {
    const { name, enabled } = { ...DEFAULTS, ...(JSON.parse(settings) as object) };
    if (enabled)
      report.notes.push(
        `Your profile “${name}” stays on, and wants a file of its own for each title that it matches.`,
      );
  }
}

function fieldsOf(row: Row<'trailerprofile'>): Partial<Record<keyof ProfileSettings, unknown>> {
  const list = (text: string) =>
    text
      .split(',')
      .map((item) => item.trim())
      .filter(Boolean);
  const codec = (name: string) => (name === 'copy' ? 'keep' : name);
  const isCustom = !['', '{media_folder}'].includes(row.custom_folder.trim());
  const file = row.file_name.endsWith('.{ext}') ? row.file_name : `${row.file_name}.{ext}`;
  const fileName = row.folder_enabled && !isCustom ? `${row.folder_name}/${file}` : file;
  return {
    enabled: row.enabled,
    movieFileName: fileName,
    seriesFileName: fileName,
    trailerFolder: isCustom ? row.custom_folder : '',
    container: row.file_format,
    videoCodec: codec(row.video_format),
    audioCodec: codec(row.audio_format),
    maxResolution: row.video_resolution,
    volume: row.audio_volume_level || 100,
    embedMetadata: row.embed_metadata,
    trimSilence: row.remove_silence,
    subtitleLanguages: row.subtitles_enabled ? list(row.subtitles_language) : [],
    automaticSubtitles: row.subtitles_auto_generated,
    ytdlpOptions: row.ytdlp_extra_options,
    searchQuery: row.search_query === USUAL_QUERY ? '' : row.search_query,
    includeWords: list(row.include_words),
    excludeWords: list(row.exclude_words),
    allowedChannels: list(row.uploader_ids),
    minSeconds: row.min_duration || null,
    maxSeconds: row.max_duration || null,
  };
}

/** A value that Teasarr refuses costs only that value: the default stands in. */
function validPart(fields: Record<string, unknown>) {
  const settings = { ...DEFAULTS };
  const refused = new Map<string, string>();
  for (const [field, value] of Object.entries(fields)) {
    const { data, error } = profileChangeSchema.safeParse({ [field]: value });
    if (data) Object.assign(settings, data);
    else refused.set(field, `${field}. ${error.issues[0]?.message}`);
  }
  for (const { field, message } of profileFaults(settings)) {
    const fallback = field.endsWith('Codec') ? 'keep' : DEFAULTS[field as keyof ProfileSettings];
    Object.assign(settings, { [field]: fallback });
    refused.set(field, `${field}. ${message}`);
  }
  return { settings, refused };
}

function withoutForm(row: Row<'trailerprofile'>): string[] {
  return [
    row.always_search && '“always search”. A listed trailer is ranked like any other candidate.',
    row.retry_count !== 2 && 'its retry count. Teasarr tries the next good candidate by itself.',
    row.stop_monitoring && '“stop monitoring”. A download does not change monitoring.',
  ].filter((text) => text !== false);
}
