import type { SettingValues } from '../config/definitions.js';
import type { ToolState } from './tools.js';

/** What the log says at start-up and the UI shows in a banner. */
export function systemWarnings(settings: SettingValues, tools: ToolState[]): string[] {
  return [
    ...tools.map(({ problem }) => problem),
    settings.authDisabled &&
      'Sign-in is turned off (WEBUI_DISABLE_AUTH): anyone who can reach Teasarr controls it.',
    !settings.downloadsEnabled &&
      'Preview mode is on (DOWNLOADS_ENABLED=false): only what you ask for is downloaded.',
  ].filter((warning) => typeof warning === 'string');
}
