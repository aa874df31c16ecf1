import Emittery from 'emittery';
import type { RecycleBinChange } from './downloads/schemas.js';

/** How later steps hear of earlier ones, so that features never import each other in a circle. */
interface EventMap {
  'connection:saved': { id: number };
  /** Its record is about to go. */
  'connection:leaving': { id: number };
  'connection:removed': { id: number };
  'connection:synced': { id: number };
  /** Titles were added or removed. */
  'library:changed': undefined;
  /** Every folder is about to be read. */
  'library:scanning': undefined;
  /** The facts, files or monitoring of these titles changed, so a trailer may now be wanted. */
  'media:changed': { ids: number[] };
  /** No connection lists these titles any more, and their records are about to go. */
  'media:leaving': { ids: number[] };
  /** A download for this title began or ended. */
  'download:changed': { mediaId: number };
  'download:ended': {
    mediaId: number;
    label: string;
    outcome: 'downloaded' | 'failed' | 'review' | 'no-match';
    message: string;
    path?: string;
    videoUrl?: string;
  };
  /** Teasarr added, removed or renamed one of this title's files. */
  'files:changed': {
    mediaId: number;
    how?: { change: 'renamed' | 'trimmed' | 'recycled' | 'restored'; detail: string };
  };
  'profile:changed': { id: number; picksDifferently: boolean };
  /** A notification channel was saved or removed, or a message to it was tried. */
  'channel:changed': { id: number };
  'view:changed': { id: number };
  'recycle-bin:changed': RecycleBinChange;
  /** Settings, warnings or the site pause changed. */
  'system:changed': undefined;
  /** A worker came, went or got further. */
  'workers:changed': undefined;
}

export class Events extends Emittery<EventMap> {}
