import { once } from 'node:events';
import { ScriptFailure } from '../script.js';
import { startDemo, type Demo } from './demo.js';

/** Runs the demo in a terminal until it is interrupted. */
export async function showDemo(): Promise<void> {
  // The listeners stay, because Ctrl+C arrives twice: from the terminal, and passed on by npm.
  const interrupt = new AbortController();
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => interrupt.abort());
  const interrupted = once(interrupt.signal, 'abort');

  console.log('Making an invented library.');
  try {
    const demo = await startDemo();
    console.log(directions(demo));
    await Promise.race([interrupted, demo.ended]);
    await demo.close();
    if (!interrupt.signal.aborted) {
      throw new ScriptFailure(`The server stopped. It said:\n${await demo.ended}`);
    }
  } catch (error) {
    // Ctrl+C also reaches ffmpeg and the server, whose failures are then no news.
    if (!interrupt.signal.aborted) throw error;
  }
}

function directions({ url, username, password, apiKey, library }: Demo): string {
  return `
The demo is running, and trailers are arriving from a stand-in video site.

  Open       ${url}
  User name  ${username}
  Password   ${password}
  API key    ${apiKey}
  Library    ${library}

Press Ctrl+C to stop it and delete the library.`;
}
