type Schema = Record<string, any>;
type Flow = 'request' | 'reply';

const LOWER_BOUNDS = ['minimum', 'exclusiveMinimum', 'minLength', 'minItems'];
const UPPER_BOUNDS = ['maximum', 'exclusiveMaximum', 'maxLength', 'maxItems'];

/**
 * What a program written against one OpenAPI document would trip over in a later one. Every old
 * request must still be accepted, and every reply must keep what it had. A reply may gain fields,
 * enum values and union members.
 */
export function apiBreaks(released: Schema, current: Schema): string[] {
  const compare = schemaComparer(released, current);
  return Object.entries<Schema>(released.paths).flatMap(([path, methods]) =>
    Object.entries<Schema>(methods).flatMap(([method, old]) => {
      const where = `${method.toUpperCase()} ${path}`;
      const now = current.paths[path]?.[method];
      if (!now) return [`${where} is gone`];
      const successes = Object.keys(old.responses).filter((status) => status < '300');
      return [
        ...compare(requestOf(old), requestOf(now), 'request', where),
        ...successes.flatMap((status) =>
          now.responses[status]
            ? compare(
                jsonOf(old.responses[status]),
                jsonOf(now.responses[status]),
                'reply',
                `${where} ${status}`,
              )
            : [`${where} no longer answers ${status}`],
        ),
      ];
    }),
  );
}

function jsonOf(part: Schema): Schema {
  return part.content?.['application/json']?.schema ?? {};
}

/** The parameters and the body, as one object's schema. */
function requestOf({ parameters = [], requestBody }: Schema): Schema {
  const body = requestBody && { ...requestBody, name: 'body', schema: jsonOf(requestBody) };
  const parts: Schema[] = [...parameters, ...(body ? [body] : [])];
  return {
    type: 'object',
    properties: Object.fromEntries(parts.map(({ name, schema }) => [name, schema])),
    required: parts.filter(({ required }) => required).map(({ name }) => name),
  };
}

function schemaComparer(released: Schema, current: Schema) {
  // A filter holds filters, so a comparison can lead back to itself.
  const underWay: [old: Schema, now: Schema][] = [];

  function compare(old: Schema, now: Schema, flow: Flow, where: string): string[] {
    if (underWay.some((pair) => pair[0] === old && pair[1] === now)) return [];
    underWay.push([old, now]);
    const [before, after] = [membersOf(old, released), membersOf(now, current)];
    const breaks = before.flatMap((member) =>
      after
        .map((other) => compareMember(member, other, flow, where))
        .reduce((best, next) => (next.length < best.length ? next : best)),
    );
    const isNull = ({ type }: Schema) => type === 'null';
    if (flow === 'reply' && after.some(isNull) && !before.some(isNull)) {
      breaks.push(`${where} may now be null`);
    }
    underWay.pop();
    return breaks;
  }

  function compareMember(old: Schema, now: Schema, flow: Flow, where: string): string[] {
    const fields = Object.entries<Schema>(old.properties ?? {}).flatMap(([name, field]) =>
      now.properties?.[name]
        ? compare(field, now.properties[name], flow, `${where} ${name}`)
        : [`${where} ${name} is gone`],
    );
    const inner = ['items', 'additionalProperties']
      .filter((key) => typeof old[key] === 'object' && typeof now[key] === 'object')
      .flatMap((key) => compare(old[key], now[key], flow, where));
    const own = [
      ...sharedBreaks(old, now),
      ...(flow === 'request' ? requestBreaks : replyBreaks)(old, now),
    ];
    return [...own.map((change) => `${where} ${change}`), ...fields, ...inner];
  }

  return compare;
}

function membersOf(schema: Schema, document: Schema): Schema[] {
  const named = schema.$ref && document.components.schemas[schema.$ref.split('/').pop()];
  const { nullable, anyOf, oneOf, allOf, ...own } = schema;
  const typed = Array.isArray(own.type) && own.type.map((type) => ({ ...own, type }));
  const parts: Schema[] | false = named ? [named] : (anyOf ?? oneOf ?? allOf ?? typed);
  const members = parts ? parts.flatMap((part) => membersOf(part, document)) : [own];
  const kept =
    'default' in own ? members.map((each) => ({ ...each, default: own.default })) : members;
  return nullable ? [...kept, { type: 'null' }] : kept;
}

function sharedBreaks(old: Schema, now: Schema): string[] {
  const lost =
    valuesOf(now) && (valuesOf(old) ?? []).filter((one) => !valuesOf(now)!.includes(one));
  return [
    ...(old.type && old.type !== now.type ? [`is no longer of type ${old.type}`] : []),
    ...(lost ?? []).map((value) => `lost the value ${value}`),
  ];
}

function requestBreaks(old: Schema, now: Schema): string[] {
  const narrowed = [
    ...LOWER_BOUNDS.filter((bound) => now[bound] > (old[bound] ?? -Infinity)),
    ...UPPER_BOUNDS.filter((bound) => now[bound] < (old[bound] ?? Infinity)),
    ...(now.pattern && now.pattern !== old.pattern ? ['pattern'] : []),
    ...(valuesOf(now) && !valuesOf(old) ? ['set of values'] : []),
  ];
  // An object's default grows with its fields, which are compared one by one.
  const simpleDefault = 'default' in old && old.type !== 'object';
  const sameDefault = JSON.stringify(old.default) === JSON.stringify(now.default);
  return [
    ...narrowed.map((bound) => `has a narrower ${bound}`),
    ...lacking(now.required, old.required).map((name) => `${name} is now required`),
    ...(simpleDefault && !sameDefault ? ['has another default'] : []),
  ];
}

function replyBreaks(old: Schema, now: Schema): string[] {
  return lacking(old.required, now.required)
    .filter((name) => now.properties?.[name])
    .map((name) => `${name} may now be absent`);
}

function valuesOf(schema: Schema): unknown[] | undefined {
  return 'const' in schema ? [schema.const] : schema.enum;
}

function lacking(names: string[] = [], among: string[] = []): string[] {
  return names.filter((name) => !among.includes(name));
}
