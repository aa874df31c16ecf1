import type { ConnectionType } from '../../api/types';
import type { IconName } from '../../ui/icon';

export const CONNECTION_TYPES: Record<
  ConnectionType,
  { label: string; icon: IconName; example: string; keyPlace?: string }
> = {
  radarr: { label: 'Radarr', icon: 'movie', example: 'http://192.168.1.10:7878' },
  sonarr: { label: 'Sonarr', icon: 'series', example: 'http://192.168.1.10:8989' },
  plex: {
    label: 'Plex',
    icon: 'plex',
    example: 'http://192.168.1.10:32400',
    keyPlace: 'Sign in above, or paste an X-Plex-Token.',
  },
  jellyfin: {
    label: 'Jellyfin',
    icon: 'jellyfin',
    example: 'http://192.168.1.10:8096',
    keyPlace: 'In Jellyfin, under Dashboard > API Keys.',
  },
  emby: {
    label: 'Emby',
    icon: 'emby',
    example: 'http://192.168.1.10:8096',
    keyPlace: 'In Emby’s dashboard, under API Keys.',
  },
  folder: { label: 'Folder', icon: 'folder', example: '/media/movies' },
};
