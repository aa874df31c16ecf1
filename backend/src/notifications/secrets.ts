import { Problem } from '../problem.js';
import type { Channel } from './repository.js';
import type { ChannelSettings, ChannelView } from './schemas.js';

const SECRET_FIELDS = ['webhookUrl', 'token', 'topic', 'key', 'urls'] as const;

type SecretField = (typeof SECRET_FIELDS)[number];
type Fields = Partial<Record<SecretField | 'url', string>> & { type: string };

/** Each kind needs at least one of these. */
const NEEDED: Record<ChannelSettings['type'], [SecretField[], string]> = {
  discord: [['webhookUrl'], 'Give the webhook’s address.'],
  webhook: [['webhookUrl'], 'Give the webhook’s address.'],
  ntfy: [['topic'], 'Give the topic.'],
  gotify: [['token'], 'Give the application’s token.'],
  telegram: [['token'], 'Give the bot’s token.'],
  apprise: [['key', 'urls'], 'Give a configuration key, or Apprise URLs.'],
};

/** Fills empty secrets from the saved channel, unless they would then go to another address. */
export function withSecrets(given: ChannelSettings, saved?: ChannelSettings): ChannelSettings {
  const fields: Fields = { ...given };
  const before: Fields | undefined = saved;
  const moved =
    fields.url !== before?.url || (fields.webhookUrl && fields.webhookUrl !== before?.webhookUrl);
  if (before?.type === fields.type && !moved) {
    // Apprise takes a key or URLs, so a new one of either replaces both.
    const replaced = fields.key || fields.urls;
    for (const name of SECRET_FIELDS)
      if (name in fields && !replaced) fields[name] ||= before[name];
  }
  const [names, message] = NEEDED[given.type];
  if (!names.some((name) => fields[name]))
    throw new Problem('invalid', message, { field: names[0] });
  return fields as ChannelSettings;
}

/** The secrets, and the parts of them that a service might quote alone. */
export function secretsOf(channel: Fields): string[] {
  const whole = SECRET_FIELDS.flatMap((name) => channel[name] || []);
  const parts = whole.flatMap((secret) =>
    secret.replace(/^https?:\/\/[^/@]*(\/|$)/, '').split(/[\s,/:@?&=]+/),
  );
  return [...whole, ...parts.filter((part) => part.length > 8)];
}

export function toView(channel: Channel): ChannelView {
  const fields: Fields = channel;
  const open = Object.entries(channel).filter(
    ([name]) => !SECRET_FIELDS.includes(name as SecretField),
  );
  const savedSecrets = SECRET_FIELDS.filter((name) => fields[name]);
  return { ...Object.fromEntries(open), savedSecrets } as ChannelView;
}
