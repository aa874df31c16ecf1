import { existsSync } from 'node:fs';
import { verifyPassword } from '../auth/password.js';
import { definitions, type SettingName } from '../config/definitions.js';
import type { SettingChanges, Settings } from '../config/settings.js';
import { tally } from './report.js';
import type { Run } from './run.js';

const CARRIED: SettingName[] = [
  ...([
    'apiKey',
    'username',
    'password',
    'authDisabled',
    'urlBase',
    'timeZone',
    'logLevel',
  ] as const),
  ...(['downloadsEnabled', 'waitForMedia', 'cookiesPath', 'updateYtdlp', 'ytdlpNightly'] as const),
];
/** What Trailarr noted of itself, and keys that it no longer reads. Nobody chose these. */
const NO_CHOICE =
  /^(APP_(VERSION|NAME|MODE|DATA_DIR)|YTDLP_VERSION|SERVER_START_TIME|GPU_(AVAILABLE|DEVICE)_.*|PYTHON.*|NVIDIA_.*|TRAILER_.*|EXCLUDE_WORDS|MONITOR_ENABLED)$/;
const TASKS: Record<string, string> = {
  api_refresh: 'sync',
  scan_disk: 'scan',
  download_trailers: 'download-missing',
  cleanup: 'clean-up',
};
const isOff = (value = ''): boolean => /^(false|0)$/i.test(value);

export async function planSettings(
  { from, report, ledger }: Omit<Run, 'db'>,
  settings: Settings,
): Promise<SettingChanges> {
  const env = { ...from.env };
  if (isOff(env['MONITOR_ENABLED'])) env['DOWNLOADS_ENABLED'] = 'false';
  const changes: SettingChanges = {};
  for (const [variable, value] of Object.entries(env)) {
    if (!value.trim() || NO_CHOICE.test(variable)) continue;
    const name = CARRIED.find((each) => definitions[each].variable === variable);
    const obstacle = name
      ? await obstacleTo(name, value.trim(), settings)
      : 'see docs/from-trailarr.md';
    if (!name || obstacle) {
      report.notCarried.push(`Setting ${variable}: ${obstacle}.`);
      continue;
    }
    const key = `setting ${variable}`;
    tally(report, 'settings', !ledger[key]);
    if (!ledger[key]) changes[name] = value;
    ledger[key] = 1;
  }
  if (changes.password) {
    if (!settings.isLocked('username')) changes.username ??= 'admin';
    report.notes.push('After the import, sign in with your Trailarr user name and password.');
  }
  if (changes.authDisabled && !isOff(env['WEBUI_DISABLE_AUTH']))
    report.notes.push('Sign-in is off, as it was in Trailarr.');
  return changes;
}

async function obstacleTo(
  name: SettingName,
  value: string,
  settings: Settings,
): Promise<string | undefined> {
  const { data, error } = definitions[name].schema.safeParse(value);
  if (error) return `it ${error.issues[0]?.message}`;
  if (settings.isLocked(name) && data !== settings.current[name])
    return 'the environment sets it, and wins';
  if (name === 'cookiesPath' && !existsSync(value)) return `${value} is not visible from here`;
  if (name === 'password' && (await verifyPassword('trailarr', value))) {
    return 'it is Trailarr’s default password, which everyone knows';
  }
  return undefined;
}

/** Task ids, each with its interval in seconds. */
export function planSchedules({ from, report, ledger }: Omit<Run, 'db'>): [string, number][] {
  const schedules: [string, number][] = [];
  for (const { task_key, interval_seconds } of from.scheduledtaskconfig) {
    const id = TASKS[task_key];
    if (!id || interval_seconds < 1) {
      report.notCarried.push(
        `Schedule ${task_key}: ${id ? 'it has no interval' : 'Teasarr has no such task'}.`,
      );
      continue;
    }
    const key = `schedule ${id}`;
    tally(report, 'schedules', !ledger[key]);
    if (!ledger[key]) schedules.push([id, Math.round(interval_seconds)]);
    ledger[key] = 1;
  }
  return schedules;
}
