/** Text as filters compare it. SQLite's own `lower` knows only ASCII, so SQL calls this too. */
export function caseless(text: string): string {
  return text.trim().toLowerCase().replaceAll('ς', 'σ').replaceAll('ß', 'ss').normalize('NFC');
}
