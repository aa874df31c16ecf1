import type { MediaKind } from '../api/types';

export function libraryPath(kind: MediaKind): string {
  return kind === 'movie' ? '/movies' : '/series';
}
