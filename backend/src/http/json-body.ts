import type { FastifyInstance } from 'fastify';
import { Problem } from '../problem.js';

/** The deepest filter takes about a tenth of this. Schemas and `JSON.stringify` recurse. */
const MAX_DEPTH = 100;

/** Forms on other sites can send plain text. Many clients label even an empty body as JSON. */
export function acceptOnlyJson(app: FastifyInstance): void {
  const parse = app.getDefaultJsonParser('error', 'error');
  app.removeAllContentTypeParsers();
  app.addContentTypeParser<string>(
    'application/json',
    { parseAs: 'string' },
    (request, body, done) => {
      if (body === '') done(null, undefined);
      else if (!isTooDeep(body)) void parse(request, body, done);
      else done(new Problem('invalid', `JSON can be nested at most ${MAX_DEPTH} deep.`));
    },
  );
}

function isTooDeep(json: string): boolean {
  let depth = 0;
  let inString = false;
  for (let at = 0; at < json.length && depth <= MAX_DEPTH; at++) {
    const character = json[at];
    if (character === '"') inString = !inString;
    else if (inString) at += character === '\\' ? 1 : 0;
    else if (character === '[' || character === '{') depth++;
    else if (character === ']' || character === '}') depth--;
  }
  return depth > MAX_DEPTH;
}
