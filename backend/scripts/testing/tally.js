/** @typedef {{ passed: number, failed: number }} Tally */

/**
 * A file that does not load, a hook that throws and an unhandled error each count as one failure.
 * @param {readonly import('vitest/node').TestModule[]} modules
 * @param {readonly unknown[]} unhandledErrors
 * @returns {Tally}
 */
export function tally(modules, unhandledErrors) {
  const tests = (/** @type {'passed' | 'failed'} */ state) =>
    modules.flatMap((module) => [...module.children.allTests(state)]).length;
  const brokenSuites = modules
    .flatMap((module) => [module, ...module.children.allSuites()])
    .filter((suite) => suite.errors().length > 0);
  return {
    passed: tests('passed'),
    failed: tests('failed') + brokenSuites.length + unhandledErrors.length,
  };
}

/**
 * The closing line and the exit code, which always agree.
 * @param {Tally | undefined} counts Absent if the runner crashed.
 * @param {number} runnerExitCode
 * @returns {{ line: string, exitCode: number }}
 */
export function verdict(counts, runnerExitCode) {
  const failed = counts?.failed || (runnerExitCode === 0 ? 0 : 1);
  return { line: `${counts?.passed ?? 0} passed, ${failed} failed`, exitCode: failed > 0 ? 1 : 0 };
}
