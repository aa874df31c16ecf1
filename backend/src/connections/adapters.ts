import type { Adapter } from './adapter.js';
import { arrAdapter } from './arr/adapter.js';
import { radarr } from './arr/radarr.js';
import { sonarr } from './arr/sonarr.js';
import { folderAdapter } from './folder/adapter.js';
import type { ConnectionSettings } from './schemas.js';

export function adapterFor(settings: ConnectionSettings): Adapter {
  switch (settings.type) {
    case 'radarr':
      return arrAdapter(radarr, settings);
    case 'sonarr':
      return arrAdapter(sonarr, settings);
    case 'folder':
      return folderAdapter(settings);
  }
}
