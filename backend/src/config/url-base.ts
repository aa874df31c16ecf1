import { z } from 'zod';

/** First segments of the app's own paths. Under such a base, a request could mean two things. */
const OWN_PATHS = new Set([
  ...['api', 'status', 'assets', 'index.html', 'manifest.webmanifest', 'favicon.svg'],
  ...['setup', 'login', 'movies', 'series', 'queue', 'review', 'tasks', 'settings'],
  ...['history', 'logs', 'health', 'recycle-bin', 'welcome'],
]);

const SEGMENT = /^(?!\.+$)[\w.~-]+$/;
const MAX_LENGTH = 200;

/**
 * `/a/b` for any spelling of that path, and `` for the root. Undefined if it holds anything that
 * would need escaping in a page, a header or a file name.
 */
export function normalisePrefix(text: string): string | undefined {
  const segments = text.trim().split('/').filter(Boolean);
  const prefix = segments.map((segment) => `/${segment}`).join('');
  const valid = prefix.length <= MAX_LENGTH && segments.every((segment) => SEGMENT.test(segment));
  return valid ? prefix : undefined;
}

export function startsWithOwnPath(prefix: string): boolean {
  return OWN_PATHS.has(prefix.split('/')[1]?.toLowerCase() ?? '');
}

export const urlBaseSchema = z.string().transform((text, context) => {
  const base = normalisePrefix(text.replace(/^https?:\/\/[^/?#]*([^?#]*).*$/is, '$1'));
  if (base === undefined) {
    context.addIssue('must be a path such as /trailers, of letters, digits and - _ . ~');
  } else if (startsWithOwnPath(base)) {
    const [, first] = base.split('/');
    context.addIssue(`cannot start with /${first}, which is one of Teasarr's own paths`);
  }
  return base ?? z.NEVER;
});
