import { channelFromAppriseUrl } from '../notifications/apprise-url.js';
import { addOnce, type Run } from './run.js';

const DOWNLOADED = 'TRAILER_DOWNLOADED';

export async function importChannels(run: Run): Promise<void> {
  const { notCarried, notes } = run.report;
  for (const { id, name, url, enabled, event_types } of run.from.notificationchannel) {
    const channel = channelFromAppriseUrl(url);
    if (!channel) {
      notCarried.push(
        `Channel “${name}”: Teasarr has no such kind. Add it through an Apprise server.`,
      );
      continue;
    }
    const wanted: string[] = event_types.match(/[A-Z_]+/g) ?? [];
    const events = enabled && wanted.includes(DOWNLOADED) ? ['downloaded'] : [];
    await addOnce(run, 'channels', `${id} ${name}`, {
      ...channel,
      name: name.trim().slice(0, 100) || channel.name,
      events,
    });

    const lost = wanted.filter((event) => event !== DOWNLOADED);
    if (lost.length > 0) notCarried.push(`Channel “${name}”: the events ${lost.join(', ')}.`);
    if (events.length === 0) notes.push(`Channel “${name}” is silent until you choose its events.`);
  }
}
