import { once } from 'node:events';
import { existsSync, writeFileSync } from 'node:fs';
import { connect } from 'node:net';
import { join } from 'node:path';
import { execa, type ResultPromise } from 'execa';
import { onTestFinished, vi } from 'vitest';
import { tempFolder } from '../files.js';

export type RealProxy = keyof typeof LAUNCHERS;

/** Fedora and its kin name Apache otherwise, and do not build mod_unixd in. */
const APACHE = existsSync('/etc/httpd/modules')
  ? { program: 'httpd', folder: '/etc/httpd/modules', more: ['unixd'] }
  : { program: 'apache2', folder: '/usr/lib/apache2/modules', more: [] };
const APACHE_MODULES = ['mpm_event', 'authz_core', 'alias', 'headers', 'proxy', 'proxy_http'];
const NGINX_TEMP = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'];

/** Each runs as one process on loopback, needs no privileges, and writes only to its folder. */
const LAUNCHERS = {
  nginx: (site: string, folder: string) => ({
    command: ['nginx', '-e', 'stderr', '-p', folder, '-c'],
    config: `daemon off; master_process off; pid nginx.pid; events {}
      http {
        access_log off;
        ${NGINX_TEMP.map((name) => `${name}_temp_path ${name};`).join('\n')}
        ${site.replace(/listen (\d+)/, 'listen 127.0.0.1:$1')}
      }`,
  }),
  apache: (site: string, folder: string, port: number) => ({
    command: [APACHE.program, '-X', '-d', folder, '-f'],
    config: `${[...APACHE_MODULES, ...APACHE.more].map(loadModule).join('\n')}
      ServerName localhost
      Listen 127.0.0.1:${port}
      User #65534
      Group #65534
      DefaultRuntimeDir .
      PidFile apache.pid
      ErrorLog error.log
      ${site}`,
  }),
  caddy: (site: string) => ({
    command: ['caddy', 'run', '--adapter', 'caddyfile', '--config'],
    config: `{\nadmin off\nauto_https off\ndefault_bind 127.0.0.1\n}\n${site}`,
  }),
};

function loadModule(name: string) {
  return `LoadModule ${name}_module ${APACHE.folder}/mod_${name}.so`;
}

/** Runs a real proxy with this site's config, until the test ends. */
export async function startRealProxy(proxy: RealProxy, site: string, port: number) {
  const folder = tempFolder();
  const { command, config } = LAUNCHERS[proxy](site, folder, port);
  const [program, ...args] = [...command, join(folder, 'config')];
  writeFileSync(join(folder, 'config'), `${config}\n`);
  const PATH = `${process.env.PATH}:/usr/sbin`;
  const env = { PATH, HOME: folder, XDG_CONFIG_HOME: folder, XDG_DATA_HOME: folder };

  let child: ResultPromise;
  async function start() {
    child = execa(program, args, { env, reject: false });
    const ended = child.then(({ message, stderr }) => Promise.reject(new Error(message ?? stderr)));
    await Promise.race([ended, vi.waitFor(() => knock(port), { timeout: 30_000, interval: 25 })]);
  }
  async function stop() {
    child.kill('SIGKILL');
    await child;
  }
  onTestFinished(stop);
  await start();
  return { start, stop };
}

async function knock(port: number) {
  const socket = connect(port, '127.0.0.1');
  await once(socket, 'connect');
  socket.destroy();
}
