import { join } from 'node:path';

export function databaseIn(folder: string): string {
  return join(folder, 'teasarr.db');
}
