import type { Settings } from '../config/settings.js';
import type { DownloadQueue } from '../downloads/queue.js';
import { watchQuietHours } from '../downloads/site/quiet-hours.js';
import type { Events } from '../events.js';
import type { IndexPages } from '../http/index-pages.js';
import type { Logger } from '../log.js';

interface Parts {
  settings: Settings;
  events: Events;
  queue: DownloadQueue;
  pages: IndexPages;
  log: Logger;
}

/** Applies changed settings, from the UI or from `.env`, without a restart. */
export function followSettings({ settings, events, queue, pages, log }: Parts): () => void {
  const report = (err: unknown): void => log.error({ err }, 'A changed setting was not applied');
  const apply = async (): Promise<void> => {
    log.level = settings.current.logLevel;
    pages.write();
    await events.emit('system:changed');
    // Leaving preview mode or quiet hours, naming a tool or asking for less room makes work due.
    await queue.carryOn();
  };
  const onChange = (): void => void apply().catch(report);
  settings.onChange(onChange);
  const watches = [settings.watch(report), watchQuietHours(settings, onChange)];
  return () => watches.forEach((stop) => stop());
}
