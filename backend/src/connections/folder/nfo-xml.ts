import { XMLParser } from 'fast-xml-parser';

/** Names are in lower case. Attributes start with "@", and the text is under "#text". */
export type XmlElement = Record<string, unknown>;

const parser = new XMLParser({
  ignoreAttributes: false,
  attributeNamePrefix: '@',
  alwaysCreateTextNode: true,
  parseTagValue: false,
  htmlEntities: true,
  removeNSPrefix: true,
  transformTagName: (name) => name.toLowerCase(),
  transformAttributeName: (name) => name.toLowerCase(),
});

/** Elements that hold a title, a year or an id of something other than the title itself. */
const OTHER_THINGS =
  /<(actor|fileinfo|episodeguide|seasons|ratings|set)[\s>][^]*?(?:<\/\1\s*>|$)/gi;
const WHOLE_ELEMENT = /<([a-z_]+)(?:\s[^<>]*)?>[^<]*<\/\1\s*>/gi;

/** Reads the children of an NFO's root. Of broken XML it keeps each element that is whole. */
export function readElements(body: string, isSound: boolean): XmlElement {
  const sound = isSound ? parse(body) : null;
  if (sound) return sound;
  const whole = body.replace(OTHER_THINGS, '').match(WHOLE_ELEMENT) ?? [];
  return parse(whole.join('')) ?? {};
}

export function childrenOf(parent: XmlElement | undefined, name: string): XmlElement[] {
  return [parent?.[name]].flat().filter(isElement);
}

export function textOf(element: XmlElement | undefined, key = '#text'): string | undefined {
  const value = element?.[key];
  return (typeof value === 'string' && value.trim().normalize('NFC')) || undefined;
}

/** The texts of the children with these names, in the order of the names. */
export function textsOf(parent: XmlElement | undefined, ...names: string[]): string[] {
  return names.flatMap((name) => childrenOf(parent, name)).flatMap((child) => textOf(child) ?? []);
}

function parse(body: string): XmlElement | null {
  try {
    return childrenOf(parser.parse(`<nfo>${body}</nfo>`), 'nfo')[0] ?? null;
  } catch {
    return null;
  }
}

function isElement(value: unknown): value is XmlElement {
  return typeof value === 'object' && value !== null;
}
