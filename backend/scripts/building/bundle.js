import { readFile } from 'node:fs/promises';
import { join, relative, resolve, sep } from 'node:path';

/** Hundreds of plain ES modules, and the one package that must share their zod. */
const PACKAGES_WITHIN = /^(kysely|zod|execa|fastify-type-provider-zod)(\/|$)/;

/** Execa needs one CommonJS package, whose `require` an ES module does not have. */
const REQUIRE = `import { createRequire as makeRequire } from 'node:module';
const require = makeRequire(import.meta.url);`;

/** Errors that cross into or out of the bundle must be of one class on both sides. */
const MODULES_APART = ['problem.js', 'scheduler/errors.js'];

/** The server has a bundle to itself, in as few pieces as can be. */
const BUNDLES = { serve: ['serve'], command: ['doctor', 'fetch', 'import-trailarr', 'worker'] };

/**
 * Replaces each large command in `cli/` with a bundle of what it imports, since finding and compiling
 * the modules one by one is a third of its start. Other commands, and the library, use the modules.
 * @param {string} dist
 */
export async function bundleCommands(dist) {
  const { build, stop } = await import('esbuild');
  for (const [name, commands] of Object.entries(BUNDLES)) {
    await build({
      entryPoints: commands.map((command) => join(dist, `cli/${command}.js`)),
      outdir: join(dist, 'cli'),
      chunkNames: `${name}-[name]-[hash]`,
      allowOverwrite: true,
      ...{ bundle: true, splitting: true, platform: 'node', format: 'esm', target: 'node20' },
      banner: { js: REQUIRE },
      plugins: [keepingPlaces(dist)],
      logLevel: 'error',
    });
  }
  // `npm start` goes on to serve in this process, and esbuild's own would stay with it.
  await stop();
}

/**
 * Leaves out what must stay where it is, and lets each module find files beside its own.
 * @param {string} dist
 * @returns {import('esbuild').Plugin}
 */
function keepingPlaces(dist) {
  const within = (/** @type {string} */ path) => relative(dist, path).replaceAll(sep, '/');
  return {
    name: 'keeping-places',
    setup(plugin) {
      plugin.onResolve({ filter: /./ }, ({ path, resolveDir, kind }) => {
        if (kind === 'entry-point' || PACKAGES_WITHIN.test(path)) return undefined;
        // What a package needs may be installed where only that package finds it.
        if (within(resolveDir).startsWith('../')) return undefined;
        if (!path.startsWith('.')) return { path, external: true };
        const own = within(resolve(resolveDir, path));
        return MODULES_APART.includes(own) ? { path: `../${own}`, external: true } : undefined;
      });
      plugin.onLoad({ filter: /\.js$/ }, async ({ path }) => {
        if (within(path).startsWith('../')) return undefined;
        const url = `new URL(${JSON.stringify(`../${within(path)}`)}, import.meta.url).href`;
        return { contents: (await readFile(path, 'utf8')).replaceAll('import.meta.url', url) };
      });
    },
  };
}
