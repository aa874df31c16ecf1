import { writeFileSync } from 'node:fs';
import { tally } from './tally.js';

/** Writes the counts to the file that TALLY_FILE names. Vitest's JSON report lacks unhandled errors. */
export default class TallyReporter {
  /**
   * @param {readonly import('vitest/node').TestModule[]} modules
   * @param {readonly unknown[]} unhandledErrors
   */
  onTestRunEnd(modules, unhandledErrors) {
    writeFileSync(String(process.env.TALLY_FILE), JSON.stringify(tally(modules, unhandledErrors)));
  }
}
