import type { PickMedia } from './types.js';

export const ANY = 'any';

/** The ISO 639-1 part of a tag such as `pt-BR`. Codes for "no language" give null. */
export function baseLanguage(tag: string | null | undefined): string | null {
  const [code = ''] = (tag ?? '').trim().toLowerCase().split(/[-_]/);
  // TMDB writes `cn` for Cantonese and `xx` for silence.
  if (code === 'cn') return 'zh';
  return /^[a-z]{2}$/.test(code) && code !== 'xx' ? code : null;
}

/** A profile's list for one title: codes and `any`, without repeats, and never empty. */
export function resolveLanguages(
  languages: string[] | null | undefined,
  { originalLanguage }: Pick<PickMedia, 'originalLanguage'>,
): string[] {
  const codes = (languages ?? []).flatMap((entry) => {
    const word = entry.trim().toLowerCase();
    if (word === ANY) return ANY;
    return baseLanguage(word === 'original' ? originalLanguage : word) ?? [];
  });
  return codes.length > 0 ? [...new Set(codes)] : [ANY];
}

let names: Intl.DisplayNames | undefined;

export function languageName(code: string): string {
  names ??= new Intl.DisplayNames('en', { type: 'language' });
  return names.of(code) ?? code;
}
