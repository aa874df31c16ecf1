let codes: Map<string, string> | undefined;

/** The ISO 639-1 code for an English name such as "Portuguese (Brazil)". */
export function languageCode(name: string): string | undefined {
  codes ??= codesByName();
  return codes.get(name.replace(/ \(.*/, '').toLowerCase());
}

function codesByName(): Map<string, string> {
  const names = new Intl.DisplayNames('en', { type: 'language', fallback: 'none' });
  const letters = [...'abcdefghijklmnopqrstuvwxyz'];
  const known = letters
    .flatMap((first) => letters.map((second) => first + second))
    // Withdrawn codes, such as `iw` for Hebrew, still have names.
    .filter((code) => Intl.getCanonicalLocales(code)[0] === code)
    .map((code): [string, string] => [names.of(code)?.toLowerCase() ?? code, code]);
  return new Map([...known, ['flemish', 'nl'], ['bengali', 'bn'], ['tagalog', 'tl']]);
}
