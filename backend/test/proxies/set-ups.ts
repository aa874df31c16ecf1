import { join } from 'node:path';
import { execa } from 'execa';
import { freePort } from '../../scripts/free-port.js';
import { proxyConfig } from '../../src/http/proxy-configs.js';
import { addressSchema } from '../../src/http/proxy-schemas.js';
import { tempFolder } from '../files.js';
import { plainConfig } from './plain-configs.js';
import { startRealProxy, type RealProxy } from './real-proxy.js';

export const REAL_PROXIES: RealProxy[] = ['nginx', 'apache', 'caddy'];

export interface SetUp {
  proxy: RealProxy;
  /** `ours` is the file in docker/proxy, filled in as the proxy check does it. */
  config: 'ours' | 'plain';
  prefix: string;
  /** Nginx only. */
  tls?: boolean;
}

/** Starts a real proxy in front of a port. `base` is where a browser then finds Teasarr. */
export async function startProxy({ proxy, config, prefix, tls }: SetUp, upstreamPort: number) {
  const [hostname, port] = [prefix ? 'home.test' : 'teasarr.home.test', await freePort()];
  const base = `${tls ? 'https' : 'http'}://${hostname}:${port}${prefix}/`;
  const upstream = `127.0.0.1:${upstreamPort}`;
  const site =
    config === 'ours'
      ? await proxyConfig(proxy, addressSchema.parse(base), upstream)
      : plainConfig(proxy, { hostname, port, prefix, upstream });
  const running = await startRealProxy(proxy, tls ? `${await certificate()}\n${site}` : site, port);
  return { ...running, base, port, host: `${hostname}:${port}` };
}

async function certificate() {
  const file = join(tempFolder(), 'site.pem');
  const key = ['-newkey', 'ec', '-pkeyopt', 'ec_paramgen_curve:P-256', '-nodes', '-keyout', file];
  await execa('openssl', ['req', '-x509', ...key, '-subj', '/CN=home.test', '-out', file]);
  return `ssl_certificate ${file}; ssl_certificate_key ${file};`;
}
