import type { IconName } from '../ui/icon';

export interface Place {
  path: string;
  label: string;
  icon: IconName;
  /** The heading of the group that starts here. */
  opens?: string;
  /** What else people may call it when they search. */
  about?: string;
}

export const MAIN_PLACES: Place[] = [
  { path: '/', label: 'Home', icon: 'home', about: 'Coverage, newest trailers' },
  { path: '/movies', label: 'Movies', icon: 'movie', about: 'Films in the library' },
  { path: '/series', label: 'Series', icon: 'series', about: 'TV shows in the library' },
  { path: '/queue', label: 'Queue', icon: 'download', opens: 'Activity', about: 'Downloads' },
];

/** A phone's bar has room for five items, so there these sit behind "More". */
export const MORE_PLACES: Place[] = [
  { path: '/review', label: 'Review', icon: 'review', about: 'Doubtful candidates' },
  { path: '/history', label: 'History', icon: 'restore', about: 'Changes to titles' },
  { path: '/recycle-bin', label: 'Recycle bin', icon: 'delete', about: 'Restore deleted files' },
  { path: '/tasks', label: 'Tasks', icon: 'tasks', opens: 'System', about: 'Schedules, jobs' },
  { path: '/health', label: 'Health', icon: 'health', about: 'Checks, yt-dlp, ffmpeg, cookies' },
  { path: '/logs', label: 'Logs', icon: 'logs', about: 'Errors, warnings' },
  { path: '/settings', label: 'Settings', icon: 'settings' },
];
