import type { FastifyPluginAsyncZod } from 'fastify-type-provider-zod';
import { z } from 'zod';
import type { Catalogue } from '../catalogue.js';
import { FIELDS } from './fields.js';
import { operatorsOf } from './operators.js';
import { filterFieldSchema, filterSchema } from './schemas.js';

const tags = ['Filters and views'];

export const filterRoutes: FastifyPluginAsyncZod<{ catalogue: Catalogue }> = async (
  api,
  { catalogue },
) => {
  api.get(
    '/filters/fields',
    {
      schema: {
        tags,
        summary: 'List what a filter can ask',
        response: { 200: z.array(filterFieldSchema) },
      },
    },
    () =>
      [...FIELDS].map(([field, { label, type, viewsOnly = false }]) => ({
        ...{ field, label, type, viewsOnly },
        operators: [...operatorsOf(type)].map(([operator, { label, operand }]) => ({
          ...{ operator, label },
          needsValue: operand !== undefined,
        })),
      })),
  );

  api.post(
    '/filters/count',
    {
      schema: {
        tags,
        summary: 'Count the titles that pass a filter',
        body: z.object({
          filter: filterSchema('view'),
          kind: z.enum(['movie', 'series']).nullish(),
        }),
        response: { 200: z.object({ count: z.int() }) },
      },
    },
    async ({ body }) => ({ count: await catalogue.count(body) }),
  );
};
