import proxyAddr from 'proxy-addr';
import { z } from 'zod';

// How the text of a setting is read. Each message follows the name of its variable.

const LOG_LEVELS = ['trace', 'debug', 'info', 'warn', 'error', 'fatal', 'silent'] as const;
const TRAILARR_LOG_LEVELS: Record<string, string> = { warning: 'warn', critical: 'fatal' };

export const text = z.string();
export const flag = z.stringbool('must be true or false');

export function number(min: number, max: number, kind: 'number' | 'whole number' = 'number') {
  const error = `must be a ${kind} from ${min} to ${max}`;
  return text
    .transform(Number)
    .pipe((kind === 'number' ? z.number(error) : z.int(error)).min(min, error).max(max, error));
}

export const wholeNumber = (min: number, max: number) => number(min, max, 'whole number');

function accepts(attempt: (value: string) => unknown): (value: string) => boolean {
  return (value) => {
    try {
      attempt(value);
      return true;
    } catch {
      return false;
    }
  };
}

export function splitAddresses(list: string): string[] {
  return list
    .toLowerCase()
    .split(/[\s,;]+/)
    .filter((item) => item !== '' && item !== 'none');
}

export const addresses = text.refine(
  accepts((list) => proxyAddr.compile(splitAddresses(list))),
  'must list addresses or ranges, such as 192.168.1.5, 172.18.0.0/16',
);

export const logLevel = text
  .toLowerCase()
  .transform((level) => TRAILARR_LOG_LEVELS[level] ?? level)
  .pipe(z.enum(LOG_LEVELS, `must be one of ${LOG_LEVELS.join(', ')}`));

export const timeZone = text
  .transform((zone) => zone.replace(/^:?(\/etc\/localtime$)?/, ''))
  .refine(
    accepts((zone) => zone && new Intl.DateTimeFormat('en', { timeZone: zone })),
    'must be a time zone such as Europe/Berlin',
  );

export const umask = text.regex(/^0?[0-7]{1,3}$/, 'must be an octal mask such as 022');

export const apiKeySchema = text.regex(
  /^[\x21-\x7e]{16,512}$/,
  'must be at least 16 characters, without spaces',
);

export const tmdbKeySchema = text
  .trim()
  .overwrite((key) => key.replace(/^bearer\s+/i, ''))
  .regex(/^[\w.-]{16,2048}$/, 'must be TMDB’s API key or its read access token');

function isPlainUrl(url: string): boolean {
  return /^https?:\/\/[^\s@?#]+$/i.test(url) && URL.canParse(url);
}

export const serverUrl = text.refine(
  isPlainUrl,
  'must be an address such as http://teasarr:7889, without a password',
);

/** Where an outside service is, or a mirror of it. */
export function serviceUrl(usual: string) {
  return text
    .refine(isPlainUrl, `must be an address such as ${usual}, without a password or a query`)
    .transform((url) => url.replace(/\/+$/, ''))
    .default(usual);
}

export const tmdbUrl = serviceUrl('https://api.themoviedb.org/3').transform((url) =>
  new URL(url).pathname === '/' ? `${url}/3` : url,
);

/** With a bare slash in it, the start of a password could pass for the port, and be shown. */
function isQueueUrl(url: string): boolean {
  if (!/^(rediss?|postgres(ql)?):\/\/[^\s#]+$/.test(url) || !URL.canParse(url)) return false;
  return !new URL(url).pathname.includes('@');
}

export const queueUrl = text.refine(
  isQueueUrl,
  'must be an address such as redis://host:6379 or postgres://user:password@host/database, with any / ? # or space in the password percent-encoded',
);

export const workerName = text.max(100, 'must be at most 100 characters');

export const headerName = text.regex(/^[\w-]+$/, 'must be a header name such as Remote-User');
