import { execFileSync } from 'node:child_process';
import { chromium, type Browser, type LaunchOptions } from 'playwright-core';

const DISABLED_FEATURES = [
  // Each new window would render the address bar's pop-ups, at over a second of CPU.
  ...[
    'WebUIOmniboxPopup',
    'WebUIOmniboxAimPopup',
    'WebUIOmniboxFullPopup',
    'InitialWebUI',
    'PreloadTopChromeWebUI',
  ],
  // Each window would get a second renderer that nothing uses.
  'SpareRendererForSitePerProcess',
  // Our list replaces Playwright's, so these repeat it: they call other hosts or upset navigation.
  ...[
    'AimEnabled',
    'LensOverlay',
    'MediaRouter',
    'NetworkTimeServiceQuerying',
    'OptimizationHints',
    'PreconnectToSearch',
  ],
  ...[
    'HttpsUpgrades',
    'HttpsFirstBalancedModeAutoEnable',
    'PaintHolding',
    'DestroyProfileOnBrowserClose',
  ],
  ...['AvoidUnnecessaryBeforeUnloadCheckSync', 'AvoidCorsURLLoaderRestartOnRedirect'],
];

export function chromiumOptions(): LaunchOptions {
  const find = 'command -v chromium || command -v chromium-browser || command -v google-chrome';
  return {
    executablePath: execFileSync('sh', ['-c', find], { encoding: 'utf8' }).trim(),
    args: [
      // Names of their own, because browsers trust `localhost` more than a LAN address.
      '--host-resolver-rules=MAP *.test 127.0.0.1',
      // A test's https proxy signs its own certificate. Playwright's option for that has each
      // request start over, which now and then ends in ERR_TOO_MANY_RETRIES.
      '--ignore-certificate-errors',
      '--disable-gpu',
      '--disable-quic',
      `--disable-features=${DISABLED_FEATURES.join()}`,
    ],
  };
}

/** The Chromium on PATH, for tests, benchmarks and screenshots. */
export function launchChromium(): Promise<Browser> {
  return chromium.launch(chromiumOptions());
}
