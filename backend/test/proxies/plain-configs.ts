import type { RealProxy } from './real-proxy.js';

export interface Site {
  hostname: string;
  port: number;
  prefix: string;
  upstream: string;
}

/**
 * The directives that people bring from Trailarr's proxy guide. Nginx and Apache do not upgrade
 * WebSockets with these, Nginx and Caddy keep the prefix and lose the port, and Apache without
 * mod_ssl sends "(null)".
 */
const HEADERS = {
  nginx: {
    Host: '$host',
    'X-Real-IP': '$remote_addr',
    'X-Forwarded-For': '$proxy_add_x_forwarded_for',
    'X-Forwarded-Proto': '$scheme',
    'X-Forwarded-Host': '$host',
  },
  apache: { 'X-Forwarded-Proto': '%{REQUEST_SCHEME}s', 'X-Forwarded-Host': '%{HTTP_HOST}s' },
  caddy: { 'X-Forwarded-Host': '{host}' },
};

export function plainConfig(proxy: RealProxy, { hostname, port, prefix, upstream }: Site) {
  const headers = { ...HEADERS[proxy], ...(prefix && { 'X-Forwarded-Prefix': prefix }) };
  const set = (directive: string, end = '') =>
    Object.entries(headers).map(([name, value]) => `${directive} ${name} "${value}"${end}`);
  const lines = {
    nginx: [
      `server { listen ${port}; server_name ${hostname};`,
      `location ${prefix}/ { proxy_pass http://${upstream};`,
      ...set('proxy_set_header', ';'),
      '} }',
    ],
    apache: [
      `<VirtualHost *:${port}>`,
      `ServerName ${hostname}`,
      'ProxyPreserveHost On',
      ...['ProxyPass', 'ProxyPassReverse'].map((name) => `${name} ${prefix}/ http://${upstream}/`),
      ...set('RequestHeader set'),
      '</VirtualHost>',
    ],
    caddy: [
      `http://${hostname}:${port} {`,
      `reverse_proxy ${prefix && `${prefix}/*`} http://${upstream} {`,
      ...set('header_up'),
      '}\n}',
    ],
  };
  return lines[proxy].join('\n');
}
