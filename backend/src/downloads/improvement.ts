import { sql, type RawBuilder } from 'kysely';
import type { Trailer } from '../library/media.js';
import { resolutionOf, resolutionSql } from '../naming/resolution.js';
import type { Profile } from '../profiles/repository.js';

/** Why a file that Teasarr wrote may give way to a new one, in the words that the bin shows. */
export const IMPROVEMENTS = {
  corrupt: 'It no longer played.',
  language: 'A more wanted language appeared.',
  resolution: 'A sharper copy appeared.',
};

export type Improvement = keyof typeof IMPROVEMENTS;

type Size = { width?: number | null; height?: number | null };
interface Policy {
  profile: Profile;
  settings: { replaceCorrupt: boolean };
}

function linesOf({ width, height }: Size): number {
  return resolutionOf({ width: width ?? 0, height: height ?? 0 });
}

export function isSharper(fresh: Size, old: Size): boolean {
  return linesOf(fresh) > linesOf(old);
}

export function improvementFor(
  file: Trailer,
  { profile, settings }: Policy,
): Improvement | undefined {
  if (file.origin !== 'downloaded') return undefined;
  if (settings.replaceCorrupt && file.fault !== null) return 'corrupt';
  if (profile.replaceFallbacks && file.languageRank > 0) return 'language';
  return profile.upgradeResolution && linesOf(file) < lowLines(profile) ? 'resolution' : undefined;
}

/** The same test, of the row named `held`. */
export function isImprovableSql({ profile, settings }: Policy): RawBuilder<unknown> {
  const tests = [
    settings.replaceCorrupt && sql`held.fault is not null`,
    profile.replaceFallbacks && sql`held.languageRank > 0`,
    profile.upgradeResolution &&
      sql`${resolutionSql(sql`held.width`, sql`held.height`)} < ${lowLines(profile)}`,
  ].filter((test) => test !== false);
  return sql`held.origin = 'downloaded' and (${sql.join([sql`false`, ...tests], sql` or `)})`;
}

function lowLines({ maxResolution }: Profile): number {
  return maxResolution || 1080;
}
