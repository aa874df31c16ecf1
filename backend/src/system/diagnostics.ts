import { definitions } from '../config/definitions.js';
import { version } from '../config/installation.js';
import type { Connections } from '../connections/connections.js';
import { maskOptions } from '../downloads/convert/masked-options.js';
import type { LogFiles } from '../logs/log-files.js';
import { readLog } from '../logs/read-log.js';
import { ChannelRepository } from '../notifications/repository.js';
import { secretsOf, toView } from '../notifications/secrets.js';
import type { ProfileRepository } from '../profiles/repository.js';
import { runChecks, type CheckParts } from './checks/run-checks.js';
import type { MetricParts } from './metrics.js';
import { hideLikelySecrets, hideSecrets } from './redact.js';

export interface DiagnosticParts extends CheckParts, MetricParts {
  connections: Connections;
  logFiles: LogFiles;
  profiles: ProfileRepository;
}

const LOG_LINES = 500;
/** Values such as `1` or `en` are no secrets, and hiding them would blot out the log. */
const SHORTEST_PART = 6;

/** A JSON file for a bug report. Secret fields are left out, and then all its text is combed. */
export async function renderDiagnostics(parts: DiagnosticParts): Promise<string> {
  const { db, settings, catalogue, scheduler, logFiles } = parts;
  const connections = await parts.connections.list();
  const channels = await new ChannelRepository(db).list();
  const profiles = await parts.profiles.list();
  const cookieFile = await parts.cookies.read().catch(() => undefined);
  const values = Object.entries(definitions).map(([name, definition]) => ({
    variable: definition.variable,
    isSecret: 'secret' in definition,
    value: settings.current[name as keyof typeof definitions],
  }));

  const secrets = [
    ...values.flatMap(({ isSecret, value }) => (isSecret && value ? String(value) : [])),
    ...connections.flatMap((connection) => ('apiKey' in connection ? connection.apiKey : [])),
    ...channels.flatMap(secretsOf),
    ...profiles.flatMap(({ ytdlpOptions }) => credentialsIn(ytdlpOptions)),
    ...(cookieFile?.cookies.map(({ value }) => value) ?? []).filter(
      ({ length }) => length >= SHORTEST_PART,
    ),
  ];
  const report = {
    version,
    createdAt: new Date().toISOString(),
    platform: `${process.platform} ${process.arch}, Node ${process.versions.node}`,
    checks: await runChecks(parts),
    settings: Object.fromEntries(
      values.map(({ variable, isSecret, value }) => [variable, isSecret ? Boolean(value) : value]),
    ),
    connections: connections.map(
      ({ id, type, name, mediaCount, lastSyncAt, lastError, warnings, ...rest }) => ({
        ...{ id, type, name, mediaCount, lastSyncAt, lastError, warnings },
        pathMappings: 'pathMappings' in rest ? rest.pathMappings : [],
      }),
    ),
    channels: channels
      .map(toView)
      .map(({ type, events, lastSentAt, lastError }) => ({ type, events, lastSentAt, lastError })),
    profiles: profiles.map((profile) => ({
      ...profile,
      ytdlpOptions: maskOptions(profile.ytdlpOptions),
    })),
    library: await catalogue.stats(),
    jobs: (await scheduler.statistics()).jobs,
    log: (await readLog(logFiles, { limit: LOG_LINES })).items,
  };

  const comb = (key: string, value: unknown): unknown => {
    if (typeof value !== 'string' || !value) return value;
    if (/(key|token|secret|password|cookie|authorization)$/i.test(key)) return '[hidden]';
    return hideLikelySecrets(hideSecrets(value, secrets));
  };
  return JSON.stringify(report, comb, 2);
}

/** The words of a profile's yt-dlp options that replies mask. */
function credentialsIn(options: string): string[] {
  const masked = maskOptions(options);
  const words = options.split(/[\s"']+/);
  const parts = options.split(/[\s"'=@:;,/]+/).filter(({ length }) => length >= SHORTEST_PART);
  return [...words, ...parts].filter((word) => !masked.includes(word));
}
