import { resolve } from 'node:path';
import type { Adapter } from '../adapter.js';
import type { FolderSettings } from '../schemas.js';
import { listFolder } from './walk.js';

export function folderAdapter(settings: FolderSettings): Adapter {
  const path = resolve(settings.path);
  return {
    rank: 9,
    describe: async () => ({
      description: 'the folder',
      roots: [{ reported: settings.path, local: settings.path }],
    }),
    list: (signal, isStored) => listFolder({ path, kind: settings.kind, signal, isStored }),
  };
}
