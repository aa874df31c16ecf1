import type { ChannelSettings, Notice } from './schemas.js';
import { escapeMarkdown, replaceMarkup, word } from './wording.js';

export interface Post {
  url: string;
  headers?: Record<string, string>;
  body: object;
}

const COLOURS = { info: 0x3498db, success: 0x2ecc71, warning: 0xf1c40f, failure: 0xe74c3c };

/** What to post to each kind of service, within its limits. */
export function postFor(channel: ChannelSettings, notices: Notice[]): Post {
  const server = 'url' in channel ? channel.url.replace(/\/+$/, '') : '';
  switch (channel.type) {
    case 'discord': {
      const { title, body, severity } = word(notices, 4096, escapeMarkdown);
      const embeds = [{ title, description: body, color: COLOURS[severity] }];
      return { url: channel.webhookUrl, body: { embeds, allowed_mentions: { parse: [] } } };
    }
    case 'ntfy': {
      // JSON goes to the root. Past 4,096 bytes, ntfy makes an attachment of a message.
      const { title, body, severity } = word(notices, 3500);
      return {
        url: `${server}/`,
        headers: authorisation(channel.token),
        body: {
          topic: channel.topic,
          title,
          message: body,
          priority: severity === 'failure' ? 4 : 3,
        },
      };
    }
    case 'gotify': {
      const { title, body, severity } = word(notices, 4096);
      return {
        url: `${server}/message`,
        headers: { 'x-gotify-key': channel.token },
        body: { title, message: body, priority: severity === 'failure' ? 8 : 4 },
      };
    }
    case 'telegram': {
      // Without a parse_mode nothing is markup. The title counts towards the 4,096 characters.
      const { title, body } = word(notices, 3900);
      const thread = channel.threadId ? { message_thread_id: Number(channel.threadId) } : {};
      return {
        url: `${server}/bot${channel.token}/sendMessage`,
        body: { chat_id: channel.chatId, text: `${title}\n${body}`, ...thread },
      };
    }
    case 'apprise': {
      const { title, body, severity } = word(notices, 1900, replaceMarkup);
      const { key, urls, tag } = channel;
      return {
        url: `${server}/notify/${encodeURIComponent(key)}`,
        body: { title, body, type: severity, format: 'text', ...(key ? tag && { tag } : { urls }) },
      };
    }
    case 'webhook': {
      const { title, body } = word(notices, 4096);
      return {
        url: channel.webhookUrl,
        headers: authorisation(channel.token),
        body: { title, message: body, events: notices },
      };
    }
  }
}

function authorisation(token: string): Record<string, string> {
  if (!token) return {};
  const basic = `Basic ${Buffer.from(token).toString('base64')}`;
  return { authorization: token.includes(':') ? basic : `Bearer ${token}` };
}
