/** Run, then forgotten, when a test file ends. A shared module's `afterAll` would serve only the first file. */
export const atFileEnd: (() => unknown)[] = [];
