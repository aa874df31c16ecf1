import { execFileSync } from 'node:child_process';
import { chromium, type Browser, type LaunchOptions } from 'playwright-core';

export function chromiumOptions(): LaunchOptions {
  const find = 'command -v chromium || command -v chromium-browser || command -v google-chrome';
  return {
    executablePath: execFileSync('sh', ['-c', find], { encoding: 'utf8' }).trim(),
    // Names of their own, because browsers trust `localhost` more than a LAN address.
    args: ['--host-resolver-rules=MAP *.test 127.0.0.1', '--disable-gpu', '--disable-quic'],
  };
}

/** The Chromium on PATH, for tests, benchmarks and screenshots. */
export function launchChromium(): Promise<Browser> {
  return chromium.launch(chromiumOptions());
}
