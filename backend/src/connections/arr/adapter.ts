import { z } from 'zod';
import { Problem } from '../../problem.js';
import type { Adapter } from '../adapter.js';
import type { ListingItem } from '../entry.js';
import { pathMapper } from '../path-mapping.js';
import type { ArrSettings } from '../schemas.js';
import { ArrClient } from './client.js';
import type { ArrApp, RecordContext } from './record.js';

const statusSchema = z.object({ appName: z.string().optional(), version: z.string().optional() });
const rootsSchema = z.array(z.object({ path: z.string() }));
const tagsSchema = z.array(z.object({ id: z.int(), label: z.string() }));

const COVERS = { poster: 'poster-500.jpg', backdrop: 'fanart.jpg' };

export function arrAdapter(app: ArrApp, settings: ArrSettings): Adapter {
  const client = new ArrClient(app.name, settings);
  const toLocal = pathMapper(settings.pathMappings);

  async function readContext(signal: AbortSignal): Promise<RecordContext> {
    const tags = await client.get('tag', tagsSchema, signal);
    return { toLocal, tagLabels: new Map(tags.map(({ id, label }) => [id, label])) };
  }

  return {
    rank: 0,

    async describe() {
      const { appName, version = '' } = await client.get('system/status', statusSchema);
      if (appName !== app.name) {
        const found = appName?.slice(0, 40) ?? 'another app';
        const message = `${settings.url} is ${found}, not ${app.name}. Check the type and the port.`;
        throw new Problem('invalid', message, { code: 'wrong-app', field: 'url' });
      }
      const roots = await client.get('rootfolder', rootsSchema);
      return {
        description: `${appName} ${version}`.trim(),
        roots: roots.map(({ path }) => ({ reported: path, local: toLocal(path) })),
      };
    },

    async *list(signal) {
      const context = await readContext(signal);
      for await (const records of client.list(app.listPath, signal)) {
        for (const record of records) yield toItem(app, record, context);
      }
    },

    async *one(id, signal) {
      const context = await readContext(signal);
      const record = await client.find(`${app.listPath.replace(/\?.*/, '')}/${id}`, signal);
      if (record !== undefined) yield toItem(app, record, context);
    },

    // The address in a record is behind the web UI's sign-in; this one takes the API key.
    artwork: (id, kind) => client.image(`mediacover/${encodeURIComponent(id)}/${COVERS[kind]}`),
  };
}

function toItem(app: ArrApp, record: unknown, context: RecordContext): ListingItem {
  try {
    return { type: 'entry', entry: app.toEntry(record, context) };
  } catch (error) {
    if (!(error instanceof z.ZodError)) throw error;
    const id = z.object({ id: z.int() }).safeParse(record).data?.id;
    const which = id === undefined ? 'A record' : `Record ${id}`;
    const field = error.issues[0]?.path.join('.') || 'content';
    const reason = `${which} from ${app.name} has no usable ${field} and was passed over.`;
    return { type: 'unreadable', externalId: id?.toString(), reason };
  }
}
