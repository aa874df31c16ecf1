import { z } from 'zod';

export const NOTICE_EVENTS = ['downloaded', 'failed', 'review', 'site-blocked', 'health'] as const;

const text = z.string().trim().max(2000);
const isAddress = (value: string): boolean => /^https?:\/\//i.test(value) && URL.canParse(value);
const NO_ADDRESS = 'Give a full address that starts with http:// or https://.';

const server = text
  .refine(isAddress, NO_ADDRESS)
  .refine((value) => !/[@?#]/.test(value), 'Give the server alone, without a login or a query.');
const secret = text.default('').describe('Never sent back. Empty keeps the saved one');
const token = secret.refine((value) => /^[!-~]*$/.test(value), 'A token has no spaces or accents.');
const webhookUrl = secret.refine((value) => !value || isAddress(value), NO_ADDRESS);

const shared = {
  name: text.min(1, 'Give it a name.').max(100),
  events: z.array(z.enum(NOTICE_EVENTS)).default([...NOTICE_EVENTS]),
  batchSeconds: z.int().min(0).max(3600).default(60).describe('How long to gather events'),
  verifyTls: z.boolean().default(true),
};

export const channelSettingsSchema = z.discriminatedUnion('type', [
  z.object({ type: z.literal('discord'), ...shared, webhookUrl }),
  z.object({
    type: z.literal('ntfy'),
    ...shared,
    url: server.default('https://ntfy.sh'),
    topic: secret.refine(
      (value) => /^[\w-]{0,64}$/.test(value),
      'Use 1–64 letters, digits, - or _.',
    ),
    token: token.describe('An access token, or user:password'),
  }),
  z.object({ type: z.literal('gotify'), ...shared, url: server, token }),
  z.object({
    type: z.literal('telegram'),
    ...shared,
    url: server.default('https://api.telegram.org'),
    token: token.refine((value) => /^(\d+:[\w-]+)?$/.test(value), 'A bot token is like 123:abc.'),
    chatId: text.min(1, 'Give the chat’s id.'),
    threadId: text.regex(/^\d*$/, 'A topic’s id is a number.').default(''),
  }),
  z.object({
    type: z.literal('apprise'),
    ...shared,
    url: server,
    key: secret,
    urls: secret,
    tag: text.default(''),
  }),
  z.object({ type: z.literal('webhook'), ...shared, webhookUrl, token }),
]);

export const channelSchema = z
  .object({
    id: z.int(),
    type: z.enum(['discord', 'ntfy', 'gotify', 'telegram', 'apprise', 'webhook']),
    name: z.string(),
    events: z.array(z.enum(NOTICE_EVENTS)),
    batchSeconds: z.int(),
    verifyTls: z.boolean(),
    url: z.string().optional(),
    chatId: z.string().optional(),
    threadId: z.string().optional(),
    tag: z.string().optional(),
    savedSecrets: z.array(z.string()).describe('The names of the secret fields that are set'),
    lastSentAt: z.iso.datetime().nullable(),
    lastError: z.string().nullable(),
  })
  .meta({ id: 'Channel' });

export type NoticeEvent = (typeof NOTICE_EVENTS)[number];
export type ChannelSettings = z.infer<typeof channelSettingsSchema>;
export type ChannelView = z.infer<typeof channelSchema>;

/** One thing to tell. */
export interface Notice {
  event: NoticeEvent | 'test';
  subject: string;
  message: string;
  at: string;
  mediaId?: number;
  path?: string;
  videoUrl?: string;
}
