import { expect, test } from 'vitest';
import { installAdvice, mayInstall, surveyTools } from './tool-plan.js';
import { SERVER_TOOLS, TEST_TOOLS } from './tools.js';

const machine = (commands: string[], rest = {}) => ({
  platform: 'linux',
  osRelease: 'ID=debian\n',
  isRoot: false,
  settings: {},
  has: (command: string) => commands.includes(command),
  ...rest,
});

test('a tool is present under any of its names', () => {
  const fedora = machine(['ffmpeg', 'yt-dlp', 'chromium-browser', 'httpd']);
  const missing = surveyTools(TEST_TOOLS, fedora).missing.map(({ name }) => name);
  expect(missing).toContain('nginx');
  expect(missing).not.toContain('chromium');
  expect(missing).not.toContain('apache2');
});

test('a tool that a setting points at is never installed, and a wrong path is named', () => {
  const settings = { YTDLP_PATH: '/opt/yt-dlp ', FFMPEG_PATH: '/opt/fmpeg' };
  expect(surveyTools(SERVER_TOOLS, machine(['/opt/yt-dlp'], { settings }))).toEqual({
    missing: [],
    wrongSettings: ['FFMPEG_PATH is /opt/fmpeg, which is not a program.'],
  });
});

test.each([
  ['ID=debian', true, true],
  ['NAME="Linux Mint"\nID=linuxmint\nID_LIKE="ubuntu debian"', true, true],
  ['ID=ubuntu', false, false],
  ['ID=fedora\nHOME_URL="https://debian.example"', true, false],
])('apt runs only as root on the Debian family: %j, root %s', (osRelease, isRoot, allowed) => {
  expect(mayInstall(machine(['apt-get'], { osRelease, isRoot }))).toBe(allowed);
});

test.each([
  [machine(['apt-get']), 'sudo apt-get install --no-install-recommends ffmpeg yt-dlp'],
  [machine(['dnf']), 'sudo dnf install ffmpeg-free yt-dlp'],
  [machine(['pacman']), 'sudo pacman -S --needed ffmpeg yt-dlp'],
  [machine(['apk'], { isRoot: true }), 'apk add ffmpeg yt-dlp'],
  [machine([], { platform: 'darwin' }), 'brew install ffmpeg yt-dlp'],
  [machine([], { platform: 'win32' }), 'winget install Gyan.FFmpeg yt-dlp.yt-dlp'],
])("the advice is this system's own command (%#)", (system, command) => {
  expect(installAdvice(SERVER_TOOLS, system)).toBe(
    `Not installed: ffmpeg, yt-dlp. Run:\n  ${command}`,
  );
});
