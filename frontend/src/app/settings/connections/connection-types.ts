import type { ConnectionType } from '../../api/types';
import type { IconName } from '../../ui/icon';

export const CONNECTION_TYPES: Record<
  ConnectionType,
  { label: string; icon: IconName; example: string }
> = {
  radarr: { label: 'Radarr', icon: 'movie', example: 'http://192.168.1.10:7878' },
  sonarr: { label: 'Sonarr', icon: 'series', example: 'http://192.168.1.10:8989' },
  folder: { label: 'Folder', icon: 'folder', example: '/media/movies' },
};
