import { channelSettingsSchema, type ChannelSettings } from './schemas.js';

/** The channel that an Apprise URL stands for, or undefined if Teasarr has no such kind. */
export function channelFromAppriseUrl(url: string): ChannelSettings | undefined {
  try {
    return channelSettingsSchema.safeParse(fieldsOf(url.trim())).data;
  } catch {
    // A broken address or escape.
    return undefined;
  }
}

function fieldsOf(address: string): object | undefined {
  if (/^https:\/\/discord(app)?\.com\/api\/webhooks\/\d+\/./i.test(address)) {
    return { type: 'discord', name: 'Discord', webhookUrl: address };
  }
  // A bot token's colon would be read as the start of a port.
  const [, token, chatId, threadId] =
    /^tgram:\/\/(?:bot)?(\d+:[\w-]+)\/(@?[\w-]+)(?::(\d+))?\/?(?:\?.*)?$/i.exec(address) ?? [];
  if (token) return { type: 'telegram', name: 'Telegram', token, chatId, threadId };

  const { protocol, host, pathname, username, password, searchParams } = new URL(address);
  const path = pathname.split('/').filter(Boolean);
  const origin = `${protocol.endsWith('s:') ? 'https' : 'http'}://${host}`;
  const url = [origin, ...path.slice(0, -1)].join('/');
  const last = path.at(-1);

  if (/^ntfys?:/.test(protocol) && path.length < 2) {
    const login = decodeURIComponent([username, password].filter(Boolean).join(':'));
    const place = last ? { url, topic: last } : { topic: host };
    return { type: 'ntfy', name: 'ntfy', ...place, token: searchParams.get('token') ?? login };
  }
  if (!last) return undefined;
  if (protocol === 'discord:') {
    const webhookUrl = `https://discord.com/api/webhooks/${host}/${last}`;
    return { type: 'discord', name: 'Discord', webhookUrl };
  }
  if (/^gotifys?:/.test(protocol)) return { type: 'gotify', name: 'Gotify', url, token: last };
  if (/^apprises?:/.test(protocol) && !username) {
    return {
      type: 'apprise',
      name: 'Apprise',
      url,
      key: last,
      tag: searchParams.get('tags') ?? '',
    };
  }
  return undefined;
}
