import type { FastifyPluginAsyncZod } from 'fastify-type-provider-zod';
import { z } from 'zod';
import type { DownloadQueue } from '../downloads/queue.js';
import { doesThis, done } from '../http/shapes.js';
import { wizardStepSchema, type Wizard } from './wizard.js';

interface Parts {
  wizard: Wizard;
  queue: DownloadQueue;
}

const tags = ['Home'];

export const wizardRoutes: FastifyPluginAsyncZod<Parts> = async (api, { wizard, queue }) => {
  api.put(
    '/wizard',
    {
      schema: {
        tags,
        ...doesThis('Note the set-up guide’s step, and queue nothing until it ends'),
        body: z.object({ step: wizardStepSchema }),
      },
    },
    ({ body }, reply) => done(reply, wizard.moveTo(body.step)),
  );

  api.delete(
    '/wizard',
    { schema: { tags, ...doesThis('End the set-up guide, and queue what is due') } },
    async (_, reply) => {
      await wizard.moveTo(null);
      return done(reply, queue.queueDue());
    },
  );
};
