import type { Settings } from '../config/settings.js';
import type { Cookies } from '../downloads/site/cookies.js';
import type { Health } from './schemas.js';
import { askVersion, type Tools } from './tools.js';
import { ageAdvice, ageInDays, runtimeFor } from './ytdlp/fitness.js';
import type { YtdlpUpdater } from './ytdlp/updater.js';

export interface HealthParts {
  settings: Settings;
  tools: Tools;
  cookies: Cookies;
  updater: YtdlpUpdater;
}

export async function readHealth(parts: HealthParts): Promise<Health> {
  const { settings, tools, cookies, updater } = parts;
  const [states, deno] = await Promise.all([tools.states(), askVersion('deno', '--version')]);
  const version = states.find(({ name }) => name === 'yt-dlp')?.version ?? null;
  const { ytdlpPath, updateYtdlp } = settings.current;
  const found = tools.program('yt-dlp') === tools.ownYtdlp ? 'own' : 'system';
  return {
    tools: states,
    ytdlp: {
      version,
      source: ytdlpPath ? 'path' : found,
      ageDays: version ? ageInDays(version, Date.now()) : null,
      advice: version && ageAdvice(version, Date.now()),
      keptCurrent: updateYtdlp && !ytdlpPath,
      updating: updater.busy,
      lastUpdate: updater.last,
    },
    runtime: runtimeFor(version, { node: process.versions.node, deno }),
    cookies: await cookies.state(),
  };
}

/** What may spoil downloads without stopping them: worth a line in the log, but no banner. */
export function adviceIn({ ytdlp, runtime, cookies }: Health): string[] {
  const remedy = ytdlp.source === 'path' ? 'Update it.' : 'Update it on the Health page.';
  const age = ytdlp.advice && `${ytdlp.advice} ${remedy}`;
  return [age, runtime.problem, cookies.problem].filter((advice) => advice !== null);
}
