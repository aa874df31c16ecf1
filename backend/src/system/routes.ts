import { Cron } from 'croner';
import type { FastifyPluginAsyncZod } from 'fastify-type-provider-zod';
import { license, version } from '../config/installation.js';
import type { Settings } from '../config/settings.js';
import type { QueuePause } from '../downloads/queue-pause.js';
import { quietUntil } from '../downloads/site/quiet-hours.js';
import type { SiteBlock } from '../downloads/site/site-block.js';
import { WIZARD_WARNING, type Wizard } from '../wizard/wizard.js';
import { renderLicences } from './licences.js';
import { aboutSchema, systemSchema } from './schemas.js';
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

const tags = ['System'];

export const systemRoutes: FastifyPluginAsyncZod<Parts> = async (api, parts) => {
  const { settings, tools, siteBlock, queuePause } = parts;
  const startedAt = new Date().toISOString();

  api.get(
    '/system',
    {
      schema: {
        tags,
        summary: 'Versions, and what needs attention',
        response: { 200: systemSchema },
      },
    },
    async () => {
      const states = await tools.states();
      const warnings = systemWarnings(settings.current, states);
      const wizardStep = await parts.wizard.step();
      if (wizardStep) warnings.push(WIZARD_WARNING);
      if (parts.workers?.hold) warnings.push(parts.workers.hold);
      const quiet = quietUntil(settings.current);
      return {
        version,
        startedAt,
        wizardStep,
        tools: states,
        warnings,
        queuePaused: queuePause.isOn,
        sitePause: siteBlock.pause,
        quietEndsAt: quiet && nextInstant(quiet, settings.current.timeZone),
        previewMode: !settings.current.downloadsEnabled,
      };
    },
  );

  api.get(
    '/system/about',
    { schema: { tags, summary: 'Where and on what Teasarr runs', response: { 200: aboutSchema } } },
    () => ({
      node: process.versions.node,
      platform: `${process.platform} ${process.arch}`,
      dataFolder: settings.dataFolder,
      timeZone: new Intl.DateTimeFormat().resolvedOptions().timeZone,
      licence: license,
    }),
  );

  api.get(
    '/system/licences',
    { schema: { tags, summary: 'The licences of Teasarr and its packages, as text' } },
    async (_, reply) => reply.type('text/plain; charset=utf-8').send(await renderLicences()),
  );
};

/** When a zone's clocks next show a time such as `23:00`. */
function nextInstant(time: string, zone: string): string | null {
  const [hour, minute] = time.split(':').map(Number);
  const daily = new Cron(`${minute} ${hour} * * *`, { timezone: zone || undefined });
  return daily.nextRun()?.toISOString() ?? null;
}
