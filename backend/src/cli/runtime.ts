import { createRequire } from 'node:module';
import { setFlagsFromString } from 'node:v8';

/**
 * V8 sizes its heap for speed on a machine of its own, and lets garbage grow to several times what
 * is live. Set here rather than on the command line, so that every way of starting gets them.
 */
export function keepHeapSmall(): void {
  setFlagsFromString('--semi-space-growth-factor=1');
  setFlagsFromString('--heap-growing-percent=30');
  // Collecting so little takes less time than waking other threads to help.
  setFlagsFromString('--no-parallel-scavenge');
}

/** `require` reads a large graph of ES modules with a fifth less time than `import`, and less memory. */
export async function loadServe(): Promise<typeof import('./serve.js')> {
  if (!process.features.require_module) return import('./serve.js');
  return createRequire(import.meta.url)('./serve.js') as typeof import('./serve.js');
}
