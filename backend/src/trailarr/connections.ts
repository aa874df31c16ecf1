import { ConnectionRepository } from '../connections/repository.js';
import { connectionSettingsSchema } from '../connections/schemas.js';
import { tally } from './report.js';
import type { Row, Trailarr } from './rows.js';
import { addOnce, type Run } from './run.js';

export async function importConnections(run: Run): Promise<void> {
  const { from, report, ids } = run;
  const existing = await new ConnectionRepository(run.db).list();
  for (const row of from.connection) {
    const label = `Connection “${row.name}”`;
    const { data: settings, error } = readSettings(row, from);
    if (!settings || settings.type === 'folder') {
      report.notCarried.push(
        `${label}, with its titles: ${error?.issues[0]?.message ?? 'unknown kind'}`,
      );
      continue;
    }
    const twin = existing.find(
      (other) => other.type === settings.type && other.url === settings.url,
    );
    if (twin) tally(report, 'connections', false);
    const key = `${row.id} ${settings.url}`;
    ids.connections.set(row.id, twin?.id ?? (await addOnce(run, 'connections', key, settings)));

    if (row.external_url && !('externalUrl' in settings))
      report.notCarried.push(`${label}: its external address.`);
    if (settings.url.startsWith('https:')) {
      report.notes.push(
        `${label}: Teasarr checks its certificate, which Trailarr did not. If that is self-signed, switch the check off.`,
      );
    }
    if (settings.type === 'plex' && settings.libraries.length === 0) {
      report.notes.push(
        `${label} synced no library. Teasarr lists them all, unmonitored, until you choose.`,
      );
    }
  }
}

/** An external address that cannot be used must not cost the whole connection. */
function readSettings(row: Row<'connection'>, from: Trailarr) {
  const fields = fieldsOf(row, from);
  const whole = connectionSettingsSchema.safeParse({ ...fields, externalUrl: row.external_url });
  return whole.success ? whole : connectionSettingsSchema.safeParse(fields);
}

function fieldsOf(row: Row<'connection'>, from: Trailarr): object {
  const type = row.arr_type.toLowerCase();
  const mappings = from.pathmapping.filter(({ connection_id }) => connection_id === row.id);
  const libraries = [...new Set(mappings.map((each) => each.plex_section_key).filter(Boolean))];
  const isIdle = type === 'plex' && libraries.length === 0;
  return {
    ...{ type, name: row.name, url: row.url, apiKey: row.api_key, libraries },
    monitorNew: row.monitor_new_media && row.monitor !== 'MONITOR_NONE' && !isIdle,
    pathMappings: mappings
      .filter((each) => each.path_from && each.path_to)
      .map((each) => ({ from: each.path_from, to: each.path_to })),
    skipStreamedFrom: streamedResolution(from),
  };
}

/** Trailarr has this on each profile, and Teasarr on the connection: the strictest wish holds. */
function streamedResolution({ trailerprofile }: Trailarr): number | undefined {
  const wishes = trailerprofile
    .filter((profile) => profile.enabled && profile.skip_if_plex_trailer)
    .map((profile) => profile.skip_if_plex_trailer_resolution);
  return wishes.length > 0 ? Math.max(1, ...wishes) : undefined;
}
