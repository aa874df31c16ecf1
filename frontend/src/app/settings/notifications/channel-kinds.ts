import type { Channel } from '../../api/types';

export type FieldName =
  'url' | 'webhookUrl' | 'topic' | 'token' | 'chatId' | 'threadId' | 'key' | 'urls' | 'tag';

export interface Field {
  name: FieldName;
  label: string;
  hint: string;
  secret?: true;
  optional?: true;
  initial?: string;
}

const server: Field = {
  name: 'url',
  label: 'Server address',
  hint: 'As Teasarr reaches it, with http:// or https://.',
};
const address = { name: 'webhookUrl', label: 'Webhook address', secret: true } as const;
const login: Field = {
  name: 'token',
  label: 'Token',
  hint: 'An access token or user:password, if the server wants one.',
  secret: true,
  optional: true,
};

export const CHANNEL_KINDS: Record<Channel['type'], { label: string; fields: Field[] }> = {
  discord: {
    label: 'Discord',
    fields: [{ ...address, hint: 'From the channel’s settings, under Integrations.' }],
  },
  ntfy: {
    label: 'ntfy',
    fields: [
      { ...server, initial: 'https://ntfy.sh' },
      { name: 'topic', label: 'Topic', hint: 'The one that you subscribe to.', secret: true },
      login,
    ],
  },
  gotify: {
    label: 'Gotify',
    fields: [
      server,
      { name: 'token', label: 'Application token', hint: 'From Gotify’s Apps page.', secret: true },
    ],
  },
  telegram: {
    label: 'Telegram',
    fields: [
      { name: 'token', label: 'Bot token', hint: 'BotFather gives it to you.', secret: true },
      { name: 'chatId', label: 'Chat id', hint: 'The chat, group or channel to write in.' },
      {
        name: 'threadId',
        label: 'Topic id',
        hint: 'Only for a group with topics.',
        optional: true,
      },
      {
        name: 'url',
        label: 'API address',
        hint: 'Change it only for a Bot API server of your own.',
        initial: 'https://api.telegram.org',
      },
    ],
  },
  apprise: {
    label: 'Apprise',
    fields: [
      server,
      {
        name: 'key',
        label: 'Configuration key',
        hint: 'Names a configuration that Apprise has stored.',
        secret: true,
        optional: true,
      },
      {
        name: 'tag',
        label: 'Tag',
        hint: 'Limits it to the services with this tag.',
        optional: true,
      },
      {
        name: 'urls',
        label: 'Apprise URLs',
        hint: 'Where to send, in place of a key.',
        secret: true,
        optional: true,
      },
    ],
  },
  webhook: {
    label: 'Webhook',
    fields: [{ ...address, hint: 'Each message is posted there as JSON.' }, login],
  },
};

export const EVENT_LABELS: Record<Channel['events'][number], string> = {
  downloaded: 'Downloaded',
  failed: 'Failed',
  review: 'Needs review',
  'site-blocked': 'Site blocked',
  health: 'Health changed',
};
