/** @import { Installer, Tool } from './tools.js' */

/**
 * @typedef {object} Machine
 * @property {string} platform As `process.platform` gives it.
 * @property {string} osRelease The text of /etc/os-release, or nothing.
 * @property {boolean} isRoot
 * @property {Record<string, string | undefined>} settings
 * @property {(command: string) => boolean} has
 */

/** @type {Record<Installer, string>} */
const INSTALL = {
  'apt-get': 'apt-get install --no-install-recommends',
  dnf: 'dnf install',
  pacman: 'pacman -S --needed',
  apk: 'apk add',
  brew: 'brew install',
  winget: 'winget install',
};

/**
 * A tool that a setting points at is the user's own: if it is not there, installing will not help.
 * @param {Tool[]} tools
 * @param {Machine} machine
 * @returns {{ missing: Tool[], wrongSettings: string[] }}
 */
export function surveyTools(tools, { settings, has }) {
  const missing = [];
  const wrongSettings = [];
  for (const tool of tools) {
    const own = tool.setting && settings[tool.setting]?.trim();
    if (!own && !(tool.commands ?? [tool.name]).some(has)) missing.push(tool);
    if (own && !has(own)) wrongSettings.push(`${tool.setting} is ${own}, which is not a program.`);
  }
  return { missing, wrongSettings };
}

/**
 * @param {Machine} machine
 * @returns {boolean}
 */
export function mayInstall({ isRoot, osRelease, has }) {
  return isRoot && /^ID(_LIKE)?=.*\b(debian|ubuntu)\b/m.test(osRelease) && has('apt-get');
}

/**
 * @param {Tool[]} tools
 * @param {Installer} installer
 * @returns {string[]}
 */
export function packagesOf(tools, installer) {
  return tools.flatMap((tool) => (tool.packages?.[installer] ?? tool.name).split(' '));
}

/**
 * @param {Tool[]} missing
 * @param {Machine} machine
 * @returns {string}
 */
export function installAdvice(missing, machine) {
  const lacking = `Not installed: ${missing.map(({ name }) => name).join(', ')}.`;
  const installer = installerOf(machine);
  if (!installer) return `${lacking} Use your system's package manager.`;
  const sudo = machine.isRoot || installer === 'brew' || installer === 'winget' ? '' : 'sudo ';
  return `${lacking} Run:\n  ${sudo}${INSTALL[installer]} ${packagesOf(missing, installer).join(' ')}`;
}

/**
 * @param {Machine} machine
 * @returns {Installer | undefined}
 */
function installerOf({ platform, has }) {
  if (platform === 'darwin') return 'brew';
  if (platform === 'win32') return 'winget';
  return /** @type {const} */ (['apt-get', 'dnf', 'pacman', 'apk', 'brew']).find(has);
}
