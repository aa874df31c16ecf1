import type { Place } from '../shell/places';

/** The paths are relative to `/settings`. */
export const SETTINGS_SECTIONS: Place[] = [
  {
    path: 'connections',
    label: 'Connections',
    icon: 'connection',
    about: 'Radarr, Sonarr, Plex, Jellyfin, Emby, folders, path mappings',
  },
  {
    path: 'profiles',
    label: 'Profiles',
    icon: 'profile',
    about: 'Languages, quality, format, subtitles, file names',
  },
  {
    path: 'downloads',
    label: 'Downloads',
    icon: 'download',
    about: 'Pace, quiet hours, bandwidth, encoders, clean-up',
  },
  { path: 'tmdb', label: 'TMDB', icon: 'movie', about: 'Key for official trailers and artwork' },
  {
    path: 'notifications',
    label: 'Notifications',
    icon: 'notification',
    about: 'Channels, messages, Discord, webhooks',
  },
  {
    path: 'general',
    label: 'General',
    icon: 'settings',
    about: 'URL base, time zone, port, log level',
  },
  { path: 'proxy', label: 'Proxy', icon: 'proxy', about: 'Nginx, Caddy, Traefik, Apache' },
  { path: 'security', label: 'Security', icon: 'key', about: 'User name, password, API key' },
  { path: 'backups', label: 'Backups', icon: 'backup', about: 'Restore, import from Trailarr' },
  { path: 'about', label: 'About', icon: 'info', about: 'Version, licence' },
];
