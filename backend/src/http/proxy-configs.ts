import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { appFolder } from '../config/installation.js';
import type { Address, ProxyName } from './proxy-schemas.js';

const ENDINGS = { nginx: 'conf', apache: 'conf', caddy: 'caddyfile', traefik: 'yaml' };

/** What the examples hold in place of the user's values. The prefix is also in two patterns. */
const PLACEHOLDERS =
  /(?<target>\/\/teasarr:7889)|(?<name>(?:teasarr\.)?example\.com)|(?<listen>(?<=listen |\*:)80\b)|(?<pattern>(?<=[\^)])\/teasarr)|\/teasarr/g;

/** The example in docker/proxy, filled in for a public address and the `host:port` behind it. */
export async function proxyConfig(
  proxy: ProxyName,
  { secure, hostname, port, prefix }: Address,
  upstream: string,
): Promise<string> {
  const file = `${proxy}-${prefix ? 'subdirectory' : 'subdomain'}.${ENDINGS[proxy]}`;
  const example = await readFile(join(appFolder, 'docker', 'proxy', file), 'utf8');
  // Caddy takes the scheme and the port from the site's name.
  const site = `${secure ? '' : 'http://'}${hostname}${port && `:${port}`}`;

  // One pass, so that a value which looks like a placeholder is not replaced in its turn.
  return example.replace(PLACEHOLDERS, (_, target, name, listen, pattern) => {
    if (target) return `//${upstream}`;
    if (name) return proxy === 'caddy' ? site : hostname;
    if (listen)
      return (port || (secure ? '443' : '80')) + (secure && proxy === 'nginx' ? ' ssl' : '');
    return pattern ? prefix.replaceAll('.', '[.]') : prefix;
  });
}
