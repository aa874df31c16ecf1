import { Cron } from 'croner';
import { version } from '../config/installation.js';
import type { Settings } from '../config/settings.js';
import type { QueuePause } from '../downloads/queue-pause.js';
import { quietUntil } from '../downloads/site/quiet-hours.js';
import type { SiteBlock } from '../downloads/site/site-block.js';
import { WIZARD_WARNING, type Wizard } from '../wizard/wizard.js';
import type { System } from './schemas.js';
import type { Tools } from './tools.js';
import { systemWarnings } from './warnings.js';

interface Parts {
  settings: Settings;
  tools: Tools;
  wizard: Wizard;
  siteBlock: SiteBlock;
  queuePause: QueuePause;
  workers?: { hold: string | null };
}

/** The server's versions, and what holds its downloads back. */
export class SystemState {
  private readonly startedAt = new Date().toISOString();

  constructor(private readonly parts: Parts) {}

  async read(): Promise<System> {
    const { settings, tools, wizard, workers, siteBlock, queuePause } = this.parts;
    const states = await tools.states();
    const warnings = systemWarnings(settings.current, states);
    const wizardStep = await wizard.step();
    if (wizardStep) warnings.push(WIZARD_WARNING);
    if (workers?.hold) warnings.push(workers.hold);
    const quiet = quietUntil(settings.current);
    return {
      version,
      startedAt: this.startedAt,
      wizardStep,
      tools: states,
      warnings,
      queuePaused: queuePause.isOn,
      sitePause: siteBlock.pause,
      quietEndsAt: quiet && nextInstant(quiet, settings.current.timeZone),
      previewMode: !settings.current.downloadsEnabled,
    };
  }
}

/** When a zone's clocks next show a time such as `23:00`. */
function nextInstant(time: string, zone: string): string | null {
  const [hour, minute] = time.split(':').map(Number);
  const daily = new Cron(`${minute} ${hour} * * *`, { timezone: zone || undefined });
  return daily.nextRun()?.toISOString() ?? null;
}
