import { unescape } from 'node:querystring';
import { split } from 'shlex';
import { hideSecrets } from '../../system/redact.js';

const FLAGS = new Set([
  ...['--force-ipv4', '--force-ipv6', '--geo-bypass', '--no-geo-bypass', '--no-cache-dir'],
  ...['--legacy-server-connect', '--no-check-certificates', '--check-formats'],
  ...['--no-check-formats', '--prefer-free-formats'],
]);

const WITH_SECRET = new Set([
  ...['--proxy', '--geo-verification-proxy', '--extractor-args', '--add-headers'],
  ...['--username', '--password', '--video-password', '--sponsorblock-api'],
]);

const WITH_VALUE = new Set([
  ...WITH_SECRET,
  ...['--source-address', '--socket-timeout', '--impersonate', '--user-agent', '--referer'],
  ...['--xff', '--geo-bypass-country', '--limit-rate', '--throttled-rate', '--http-chunk-size'],
  ...['--concurrent-fragments', '--retries', '--fragment-retries', '--extractor-retries'],
  ...['--retry-sleep', '--sleep-requests', '--sleep-interval', '--max-sleep-interval'],
  ...['--sleep-subtitles', '--format', '--format-sort'],
]);

const OTHER_NAMES = new Map([
  ['-4', '--force-ipv4'],
  ['-6', '--force-ipv6'],
  ['-f', '--format'],
  ['-S', '--format-sort'],
  ['-r', '--limit-rate'],
  ['-R', '--retries'],
  ['-N', '--concurrent-fragments'],
  ['--add-header', '--add-headers'],
  ['--no-check-certificate', '--no-check-certificates'],
]);

/** Other plug-ins take the path of a script to run as an extractor argument. */
const SAFE_EXTRACTORS = /^(youtube|youtubetab|youtubepot-bgutilhttp):/i;

export type ExtraOptions = { args: string[]; fault?: undefined } | { args: []; fault: string };

/**
 * A profile's extra yt-dlp options, each as one `--name=value`, so that no value can be read as an
 * option. Only listed names pass: yt-dlp also takes abbreviations, clusters, aliases and config
 * files, any of which could run a command. A fault never quotes a value, which may be a secret.
 */
export function parseExtraOptions(text: string): ExtraOptions {
  const refuse = (fault: string): ExtraOptions => ({ args: [], fault });
  const words = wordsOf(text);
  if (!words) return refuse('A quotation mark is not closed, or a backslash ends the line.');
  if (words.some((word) => /\p{Cc}/u.test(word))) return refuse('Remove the control characters.');

  const args: string[] = [];
  for (let word = words.shift(); word !== undefined; word = words.shift()) {
    const [, typed, attached] = /^(--[\w-]*|-\w)=?(.+)?/.exec(word) ?? [];
    if (!typed) return refuse('A value has no option before it. Put quotes around any spaces.');
    const name = OTHER_NAMES.get(typed) ?? typed;
    if (FLAGS.has(name)) {
      if (attached) return refuse(`${typed} takes no value. Write each option by itself.`);
      args.push(name);
      continue;
    }
    if (!WITH_VALUE.has(name)) {
      const allowed = 'Only options for the network, pacing and choice of streams are';
      return refuse(`${typed} is not allowed. ${allowed}, under their full names.`);
    }
    const value = word.endsWith('=') && !attached ? '' : (attached ?? words.shift());
    if (value === undefined || value.startsWith('--')) return refuse(`${typed} needs a value.`);
    if (name === '--extractor-args' && !SAFE_EXTRACTORS.test(value))
      return refuse(`${typed} is allowed only for youtube, youtubetab and youtubepot-bgutilhttp.`);
    args.push(`${name}=${value}`);
  }
  return { args };
}

/** Takes out of yt-dlp's output whatever may be secret in the extra options. */
export function withoutOptionSecrets(output: string, options: string): string {
  return hideSecrets(output, parseExtraOptions(options).args.flatMap(secretsIn));
}

/** yt-dlp quotes a value whole or in part, and a proxy's password decoded too. */
function secretsIn(arg: string): string[] {
  const [, name = '', value = ''] = /^([^=]+)=(.+)/.exec(arg) ?? [];
  if (!WITH_SECRET.has(name)) return [];
  const password = /^(?:\w+:\/\/)?[^:]*:(.+)@/.exec(value)?.[1];
  // Shorter pieces are words such as "web", which an error needs in order to be understood.
  const tokens = value.split(/[\s:;,=+@/]/).filter((piece) => piece.length >= 8);
  return [value, ...tokens, ...(password ? [password, unescape(password)] : [])];
}

function wordsOf(text: string): string[] | undefined {
  try {
    // Word processors curl quotation marks, and guides break long commands with a backslash.
    return split(
      text
        .replace(/[“”]/g, '"')
        .replace(/[‘’]/g, "'")
        .replace(/\\\r?\n/g, ' '),
    );
  } catch {
    return undefined;
  }
}
