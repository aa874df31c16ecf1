/** The browser's languages, then the fallbacks that leave no title without a trailer. */
export function languagesFor(tags: readonly string[]): string[] {
  const codes = tags
    .map((tag) => tag.toLowerCase().replace(/-.*/, ''))
    // TMDB and the video site know Norwegian and Filipino by other codes.
    .map((code) => ({ nb: 'no', nn: 'no', fil: 'tl' })[code] ?? code)
    .filter((code) => /^[a-z]{2}$/.test(code));
  return [...[...new Set(codes)].slice(0, 3), 'original', 'any'];
}
