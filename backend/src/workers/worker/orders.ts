import type { Settings } from '../../config/settings.js';
import { Converter } from '../../downloads/convert/converter.js';
import type { DownloadProgress, Step } from '../../downloads/progress.js';
import { StreamRefusedError, Ytdlp, type YtdlpParts } from '../../downloads/site/ytdlp.js';
import { isStorageFault } from '../../files/storage-problem.js';
import type { Logger } from '../../log.js';
import { DeadVideoError, VideoError } from '../../picking/video-source.js';
import { messageOf } from '../../problem.js';
import { WaitUntilError, type JobContext } from '../../scheduler/index.js';
import type { Tools } from '../../system/tools.js';
import type { Ending, Order, Outcome } from '../order.js';
import type { Activity } from '../schemas.js';
import type { Scratch } from './scratch.js';
import type { ServerClient } from './server-client.js';

interface Parts {
  name: string;
  settings: Settings;
  tools: Tools;
  log: Logger;
  scratch: Scratch;
  server: ServerClient;
}

type Notes = Pick<Outcome, 'served' | 'staleCookies'>;

/** The site has turned this worker away. What follows from that is for the server to decide. */
class TurnedAway extends WaitUntilError {
  constructor(readonly ending: Ending) {
    super(new Date());
  }
}

/** Fetches and converts the videos that the server orders, and sends it the files. */
export class Orders {
  readonly activities = new Set<Activity>();
  private readonly converter: Converter;

  constructor(private readonly parts: Parts) {
    this.converter = new Converter(parts);
  }

  async fill(order: Order, { signal, progress, logger }: JobContext): Promise<Outcome> {
    const title = order.video.facts.title.slice(0, 200);
    const activity: Activity = { title, stage: 'fetching' };
    const report = (latest: DownloadProgress): void => {
      Object.assign(activity, { stage: latest.stage, percent: latest.percent });
      progress({ ...latest, message: latest.message?.slice(0, 200) });
    };
    const notes = { served: false, staleCookies: false };

    logger.info(`Fetching “${title}”`);
    this.activities.add(activity);
    const ending = await this.parts.scratch
      .lend((workFolder) => this.deliver(order, { signal, workFolder, report }, notes))
      .catch(toEnding)
      .finally(() => this.activities.delete(activity));
    if (signal.aborted) logger.info(`Dropped “${title}”: ${messageOf(signal.reason)}`);
    else if (ending.kind === 'sent') logger.info(`Sent “${title}”`);
    else logger.warn(`“${title}” was not fetched: ${ending.message}`);
    return { worker: this.parts.name, ending, ...notes };
  }

  private async deliver(order: Order, step: Step, notes: Notes): Promise<Ending> {
    const { profile, upload, extract } = order;
    const ytdlp = new Ytdlp(this.siteParts(order, notes), profile, step);
    const video = extract ? await ytdlp.inspect(order.video.facts.url) : order.video;
    const { file, probe } = await this.converter.prepare(video, { ytdlp, profile, step });
    const bytes = await this.parts.server.upload(upload, file, step.signal, (percent) =>
      step.report({ stage: 'sending', percent, message: video.facts.title }),
    );
    return { kind: 'sent', bytes, seconds: probe.duration };
  }

  /** Cookies, pace and pauses are the server's, so they come with the order and go back as notes. */
  private siteParts({ cookies, rateLimit }: Order, notes: Notes): YtdlpParts {
    const { settings, tools } = this.parts;
    const downloadRateLimit = settings.current.downloadRateLimit || rateLimit;
    return {
      tools,
      settings: { current: { ...settings.current, downloadRateLimit } },
      cookies: {
        read: async () => cookies,
        markStale: async () => void (notes.staleCookies = true),
      },
      // The server took a turn before it ordered an extraction.
      pacer: { turn: async () => undefined },
      siteBlock: {
        noteServed: () => void (notes.served = true),
        begin: async (cause, message) => new TurnedAway({ kind: 'blocked', cause, message }),
        suspectSetUp: async (request, message) =>
          new TurnedAway({ kind: 'no-streams', request, message }),
      },
    };
  }
}

function toEnding(error: unknown): Ending {
  const message = messageOf(error);
  if (error instanceof TurnedAway) return error.ending;
  if (error instanceof StreamRefusedError) return { kind: 'refused', message };
  if (error instanceof DeadVideoError) return { kind: 'dead', message };
  if (error instanceof VideoError)
    return { kind: 'bad-video', message, permanent: error.permanent };
  return { kind: isStorageFault(error) ? 'storage' : 'failed', message };
}
