import { quote } from 'shlex';
import { parseExtraOptions } from './extra-options.js';

const MASK = 'HIDDEN';

const HOLDS_SECRET = /^--((video-)?password|add-headers)=|^--[\w-]+=.*(@|token|visitor_data)/i;

/** A profile's extra options as the API shows them: a value with a credential in it is left out. */
export function maskOptions(text: string): string {
  const { args } = parseExtraOptions(text);
  if (!args.some((arg) => HOLDS_SECRET.test(arg))) return text;
  return joined(args.map((arg) => (HOLDS_SECRET.test(arg) ? masked(arg) : arg)));
}

/** Puts the saved values back, in order, wherever the mask was sent back unchanged. */
export function unmaskOptions(text: string, saved: string): string {
  const { args } = parseExtraOptions(text);
  if (!hasMask(text)) return text;
  const secrets = parseExtraOptions(saved).args.filter((arg) => HOLDS_SECRET.test(arg));
  return joined(
    args.map((arg) => {
      const at = secrets.findIndex((secret) => masked(secret) === arg);
      return at < 0 ? arg : (secrets.splice(at, 1)[0] ?? arg);
    }),
  );
}

export function hasMask(text: string): boolean {
  return parseExtraOptions(text).args.some((arg) => arg.includes('=') && arg === masked(arg));
}

/** An extractor's name stays, since the option is not allowed without one. */
function masked(arg: string): string {
  return arg.replace(/^(--extractor-args=[^:]*:|[^=]+=).*/, `$1${MASK}`);
}

function joined(args: string[]): string {
  return args.map(quote).join(' ');
}
