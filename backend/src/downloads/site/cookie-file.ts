import { decodeText } from '../../files/decode.js';
import { formatSize, MEGABYTE } from '../../files/size.js';
import { Problem } from '../../problem.js';

export interface CookieFile {
  /** As yt-dlp wants it. It would print any line that it cannot read, secret and all. */
  text: string;
  cookies: { domain: string; value: string }[];
}

const MAX_BYTES = 5 * MEGABYTE;
const HEADER = '# Netscape HTTP Cookie File';
const REMEDY = 'Export the cookies in Netscape format, which is often called cookies.txt.';

/** Domain, subdomains, path, secure, expiry, name, value. Editors turn the tabs into spaces. */
const TABBED =
  /^(#HttpOnly_)?([^\s#]+)\t(?:true|false)\t([^\t]*)\t(true|false)\t(-?[\d.]*)\t([^\t]*)(?:\t([^\t]*))?$/i;
const SPACED =
  /^(#HttpOnly_)?([^\s#]+)\s+(?:true|false)\s+(\S+)\s+(true|false)\s+(-?[\d.]+)\s+(\S+)(?:\s+(\S[^\t]*))?$/i;

/** Reads a Netscape cookie file in any encoding. No fault ever quotes the file. */
export function parseCookieFile(bytes: Uint8Array): CookieFile {
  if (bytes.length > MAX_BYTES) {
    const message = `The cookie file is over ${formatSize(MAX_BYTES)}. Export only YouTube’s cookies.`;
    throw new Problem('too-large', message, { field: 'file' });
  }
  const source = decodeText(bytes);
  if (/^\s*[[{]/.test(source)) throw fault('The cookie file is JSON, which yt-dlp cannot read.');
  if (source.startsWith('SQLite format')) throw fault('The cookie file is a browser’s database.');

  const lines = [HEADER];
  const cookies: CookieFile['cookies'] = [];
  for (const [index, line] of source.split('\n').entries()) {
    if (/^\s*(#(?!HttpOnly_)|$)/.test(line)) continue;
    const match = TABBED.exec(line.trim()) ?? SPACED.exec(line.trim());
    if (!match) throw fault(`Line ${index + 1} of the cookie file is not a Netscape cookie.`);
    const [, mark = '', domain = '', path, secure = '', expiry = '', name, value = ''] = match;
    // Python refuses the whole file if this flag disagrees with the domain's leading dot.
    const subdomains = domain.startsWith('.') ? 'TRUE' : 'FALSE';
    const expires = /^\d+/.exec(expiry)?.[0] ?? '0';
    const fields = [mark + domain, subdomains, path, secure.toUpperCase(), expires, name, value];
    lines.push(fields.join('\t'));
    cookies.push({ domain, value });
  }
  if (cookies.length === 0) throw fault('The cookie file holds no cookies.');
  return { text: `${lines.join('\n')}\n`, cookies };
}

/** Short values, such as `en` or `1`, are no secret and occur in ordinary words. */
export function withoutValues(text: string, { cookies }: CookieFile): string {
  return cookies
    .filter(({ value }) => value.length >= 8)
    .reduce((rest, { value }) => rest.replaceAll(value, '[cookie]'), text);
}

function fault(what: string): Problem {
  return new Problem('invalid', `${what} ${REMEDY}`, { field: 'file' });
}
