import type { FastifyPluginAsyncZod } from 'fastify-type-provider-zod';
import { z } from 'zod';
import type { Converter } from './converter.js';
import { encoderStateSchema } from './schemas.js';

export const encoderRoutes: FastifyPluginAsyncZod<{ converter: Converter }> = async (
  api,
  { converter },
) => {
  api.get(
    '/system/encoders',
    {
      schema: {
        tags: ['System'],
        summary: 'List the encoder that each video codec gets',
        response: { 200: z.array(encoderStateSchema) },
      },
    },
    () => converter.encoders(),
  );
};
