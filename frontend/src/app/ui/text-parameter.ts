export const LONGEST_TEXT = 200;

/** A query parameter as text that the server will take. It may be absent, repeated or very long. */
export function textParameter(given: unknown): string | undefined {
  return (typeof given === 'string' && given.trim().slice(0, LONGEST_TEXT)) || undefined;
}
