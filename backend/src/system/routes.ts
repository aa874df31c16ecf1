import type { FastifyPluginAsyncZod } from 'fastify-type-provider-zod';
import { version } from '../config/installation.js';
import type { Settings } from '../config/settings.js';
import type { QueuePause } from '../downloads/queue-pause.js';
import { quietUntil } from '../downloads/site/quiet-hours.js';
import type { SiteBlock } from '../downloads/site/site-block.js';
import { WIZARD_WARNING, type Wizard } from '../wizard/wizard.js';
import { systemSchema } from './schemas.js';
import type { Tools } from './tools.js';
import { systemWarnings } from './warnings.js';

interface Parts {
  settings: Settings;
  tools: Tools;
  wizard: Wizard;
  siteBlock: SiteBlock;
  queuePause: QueuePause;
}

export const systemRoutes: FastifyPluginAsyncZod<Parts> = async (api, parts) => {
  const { settings, tools, siteBlock, queuePause } = parts;
  const startedAt = new Date().toISOString();

  api.get(
    '/system',
    {
      schema: {
        tags: ['System'],
        summary: 'Versions, and what needs attention',
        response: { 200: systemSchema },
      },
    },
    async () => {
      const states = await tools.states();
      const warnings = systemWarnings(settings.current, states);
      const wizardStep = await parts.wizard.step();
      if (wizardStep) warnings.push(WIZARD_WARNING);
      return {
        version,
        startedAt,
        wizardStep,
        tools: states,
        warnings,
        queuePaused: queuePause.isOn,
        sitePause: siteBlock.pause,
        quietUntil: quietUntil(settings.current),
        previewMode: !settings.current.downloadsEnabled,
      };
    },
  );
};
