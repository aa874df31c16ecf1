import type { Channel } from '../../api/types';

export type FieldName =
  'url' | 'webhookUrl' | 'topic' | 'token' | 'chatId' | 'threadId' | 'key' | 'urls' | 'tag';

interface Field {
  name: FieldName;
  label: string;
  secret?: true;
  initial?: string;
}

const server: Field = { name: 'url', label: 'Server address' };
const address: Field = { name: 'webhookUrl', label: 'Webhook address', secret: true };
const login: Field = { name: 'token', label: 'Token or user:password (optional)', secret: true };

export const CHANNEL_KINDS: Record<Channel['type'], { label: string; fields: Field[] }> = {
  discord: { label: 'Discord', fields: [address] },
  ntfy: {
    label: 'ntfy',
    fields: [
      { ...server, initial: 'https://ntfy.sh' },
      { name: 'topic', label: 'Topic', secret: true },
      login,
    ],
  },
  gotify: {
    label: 'Gotify',
    fields: [server, { name: 'token', label: 'Application token', secret: true }],
  },
  telegram: {
    label: 'Telegram',
    fields: [
      { name: 'token', label: 'Bot token', secret: true },
      { name: 'chatId', label: 'Chat id' },
      { name: 'threadId', label: 'Topic id (optional)' },
      { name: 'url', label: 'API address', initial: 'https://api.telegram.org' },
    ],
  },
  apprise: {
    label: 'Apprise',
    fields: [
      server,
      { name: 'key', label: 'Configuration key', secret: true },
      { name: 'tag', label: 'Tag (optional)' },
      { name: 'urls', label: 'Apprise URLs, in place of a key', secret: true },
    ],
  },
  webhook: { label: 'Webhook', fields: [address, login] },
};

export const EVENT_LABELS: Record<Channel['events'][number], string> = {
  downloaded: 'Downloaded',
  failed: 'Failed',
  review: 'Needs review',
  'site-blocked': 'Site blocked',
  health: 'Health changed',
};
