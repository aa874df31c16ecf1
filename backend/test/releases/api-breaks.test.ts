import { expect, it } from 'vitest';
import { apiBreaks } from './api-breaks.js';

function document(change: (parts: any) => unknown = () => {}) {
  const limit = { name: 'limit', schema: { type: 'integer', maximum: 200, default: 50 } };
  const film = {
    type: 'object',
    required: ['title'],
    properties: {
      title: { type: 'string' },
      status: { type: 'string', enum: ['missing', 'downloaded'] },
      sequel: { anyOf: [{ $ref: '#/components/schemas/Film' }, { type: 'null' }] },
    },
  };
  const reply = {
    content: { 'application/json': { schema: { $ref: '#/components/schemas/Film' } } },
  };
  const route = { parameters: [limit], responses: { 200: reply } };
  const paths = { '/film': { get: route } };
  change({ limit, film, route, paths });
  return { paths, components: { schemas: { Film: film } } };
}

it('lets an API grow', () => {
  const grown = document(({ limit, film, route, paths }) => {
    paths['/films'] = { get: route };
    route.parameters.push({ name: 'q', schema: { type: 'string' } });
    limit.schema.maximum = 500;
    film.properties.year = { type: 'integer' };
    film.properties.status.enum.push('waiting');
  });
  expect(apiBreaks(document(), grown)).toEqual([]);
});

it.each<[string, (parts: any) => unknown]>([
  ['is gone', ({ paths }) => delete paths['/film']],
  ['no longer answers 200', ({ route }) => (route.responses = { 204: {} })],
  ['limit is gone', ({ route }) => route.parameters.pop()],
  ['limit is now required', ({ limit }) => (limit.required = true)],
  ['limit has a narrower maximum', ({ limit }) => (limit.schema.maximum = 100)],
  ['limit has another default', ({ limit }) => (limit.schema.default = 20)],
  ['200 title is gone', ({ film }) => delete film.properties.title],
  ['200 title may now be absent', ({ film }) => film.required.pop()],
  ['200 title may now be null', ({ film }) => (film.properties.title.type = ['string', 'null'])],
  ['200 title is no longer of type string', ({ film }) => (film.properties.title.type = 'number')],
  ['200 status lost the value downloaded', ({ film }) => film.properties.status.enum.pop()],
])('notices that GET /film %s', (words, change) => {
  expect(apiBreaks(document(), document(change))).toContain(`GET /film ${words}`);
});
