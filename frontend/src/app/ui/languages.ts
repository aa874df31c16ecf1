const names = new Intl.DisplayNames('en-GB', { type: 'language', fallback: 'none' });

const WISHES: Record<string, string> = { original: 'Original language', any: 'Any language' };
const LETTERS = [...'abcdefghijklmnopqrstuvwxyz'];

export function languageName(code: string): string {
  return WISHES[code] ?? (/^[a-z]{2,3}$/.test(code) ? names.of(code) : undefined) ?? code;
}

/** `original`, `any`, then each two-letter code that the browser can name, in order of name. */
export function languageChoices(): string[] {
  const codes = LETTERS.flatMap((first) => LETTERS.map((second) => first + second))
    // A withdrawn code, such as `iw`, has the same name as its successor.
    .filter(
      (code) => names.of(code) && new Intl.Locale(code).language.replace('fil', 'tl') === code,
    )
    .sort((a, b) => languageName(a).localeCompare(languageName(b)));
  return [...Object.keys(WISHES), ...new Set(codes)];
}
