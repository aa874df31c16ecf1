/** @typedef {'apt-get' | 'dnf' | 'pacman' | 'apk' | 'brew' | 'winget'} Installer */

/**
 * @typedef {object} Tool
 * @property {string} name Also its command and its package, unless the fields below differ.
 * @property {string[]} [commands] Any one of these will do.
 * @property {string} [setting] The setting that points at a copy of the user's own.
 * @property {Partial<Record<Installer, string>>} [packages]
 * @property {string} [service] The system service that its Debian package sets up.
 */

/** @type {Tool[]} */
export const SERVER_TOOLS = [
  {
    name: 'ffmpeg',
    setting: 'FFMPEG_PATH',
    packages: { dnf: 'ffmpeg-free', winget: 'Gyan.FFmpeg' },
  },
  { name: 'yt-dlp', setting: 'YTDLP_PATH', packages: { winget: 'yt-dlp.yt-dlp' } },
];

/** @type {Tool} */
export const REDIS = {
  name: 'redis-server',
  service: 'redis-server',
  packages: { dnf: 'redis', pacman: 'redis', apk: 'redis', brew: 'redis' },
};

/**
 * Tests start their own copies of these servers on loopback. A test that needs another adds it here.
 * @type {Tool[]}
 */
const TEST_SERVERS = [
  { name: 'nginx', service: 'nginx', packages: { winget: 'nginxinc.nginx' } },
  { name: 'caddy', service: 'caddy', packages: { winget: 'CaddyServer.Caddy' } },
  {
    name: 'apache2',
    commands: ['apache2', 'httpd'],
    service: 'apache2',
    packages: {
      dnf: 'httpd',
      pacman: 'apache',
      apk: 'apache2 apache2-proxy',
      brew: 'httpd',
      winget: 'ApacheLounge.httpd',
    },
  },
  {
    name: 'postgresql',
    // Debian keeps the server off the PATH, behind commands of its own.
    commands: ['postgres', 'pg_ctlcluster'],
    service: 'postgresql',
    packages: { dnf: 'postgresql-server', winget: 'PostgreSQL.PostgreSQL.17' },
  },
  {
    name: 'mariadb',
    commands: ['mariadbd', 'mariadbd-safe'],
    service: 'mariadb',
    packages: { 'apt-get': 'mariadb-server', dnf: 'mariadb-server', winget: 'MariaDB.Server' },
  },
  REDIS,
];

/** @type {Tool} */
export const CHROMIUM = {
  name: 'chromium',
  commands: ['chromium', 'chromium-browser'],
  packages: { winget: 'Hibbiki.Chromium' },
};

/** @type {Tool[]} */
export const TEST_TOOLS = [
  ...SERVER_TOOLS,
  CHROMIUM,
  { name: 'openssl' },
  { name: 'procps', commands: ['ps'], packages: { dnf: 'procps-ng', pacman: 'procps-ng' } },
  ...TEST_SERVERS,
];
