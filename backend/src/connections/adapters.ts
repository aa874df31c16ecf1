import type { Adapter } from './adapter.js';
import { arrAdapter } from './arr/adapter.js';
import { radarr } from './arr/radarr.js';
import { sonarr } from './arr/sonarr.js';
import { folderAdapter } from './folder/adapter.js';
import type { ConnectionSettings } from './schemas.js';
import { serverAdapter } from './servers/adapter.js';
import { jellyfinApi } from './servers/jellyfin.js';
import { plexApi } from './servers/plex.js';

export function adapterFor(settings: ConnectionSettings): Adapter {
  switch (settings.type) {
    case 'radarr':
      return arrAdapter(radarr, settings);
    case 'sonarr':
      return arrAdapter(sonarr, settings);
    case 'plex':
      return serverAdapter(plexApi(settings), settings);
    case 'jellyfin':
    case 'emby':
      return serverAdapter(jellyfinApi(settings), settings);
    case 'folder':
      return folderAdapter(settings);
  }
}
