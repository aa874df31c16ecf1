import type { EncoderState } from '../../downloads/convert/schemas.js';
import type { SitePause } from '../../downloads/schemas.js';
import type { CookieState } from '../schemas.js';
import { askVersion, type ToolState } from '../tools.js';
import { ageAdvice, runtimeFor } from '../ytdlp/fitness.js';
import { causeAndRemedy, verdicts, type Check } from './check.js';

export function toolCheck({ name, version, problem }: ToolState): Check {
  const { ok, warning, fault } = verdicts(`tool:${name}`, name);
  if (version === null) return fault(...causeAndRemedy(problem ?? 'It is missing.', 'Install it.'));
  const advice = name === 'yt-dlp' && ageAdvice(version, Date.now());
  return advice
    ? warning(advice, 'Update it, on the Health page or where it came from.')
    : ok(`Version ${version}.`);
}

export async function runtimeCheck(ytdlpVersion: string | null): Promise<Check> {
  const { ok, warning } = verdicts('runtime', 'JavaScript runtime');
  const deno = await askVersion('deno', '--version');
  const { name, problem } = runtimeFor(ytdlpVersion, { node: process.versions.node, deno });
  if (problem) return warning(...causeAndRemedy(problem, 'Install Deno.'));
  return ok(name ? `yt-dlp uses ${name}.` : 'None is needed at present.');
}

export function encoderCheck(encoders: EncoderState[]): Check {
  const { ok, warning } = verdicts('encoder', 'Encoders');
  const missing = encoders.filter(({ encoder }) => encoder === 'none').map(({ codec }) => codec);
  if (missing.length === 0) return ok(`${encoders.map(({ encoder }) => encoder).join(', ')}.`);
  return warning(
    `ffmpeg cannot encode ${missing.join(', ')}.`,
    'If a profile converts to that, install a fuller build of ffmpeg.',
  );
}

export function cookieCheck({ source, problem }: CookieState): Check {
  const { ok, warning } = verdicts('cookies', 'Cookies');
  if (problem) return warning(...causeAndRemedy(problem, 'Export new ones.'));
  return ok(source ? 'They are in use.' : 'None are set. They are needed only if YouTube asks.');
}

export function siteCheck(pause: SitePause | undefined): Check {
  const { ok, warning } = verdicts('site', 'Video site');
  if (!pause) return ok('Downloads are not paused.');
  return warning(pause.reason, `Wait until ${pause.until}, or resume on the Health page.`);
}
