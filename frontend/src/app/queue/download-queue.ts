import { Injectable } from '@angular/core';
import { activeDownloads } from './active-downloads';

/** The head of the download queue, kept current. */
@Injectable()
export class DownloadQueue {
  readonly active = activeDownloads(() => ({ limit: 10 }));
}
