import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The folder with the root package.json. It is as far above `src/` as above `dist/`. */
export const appFolder = fileURLToPath(new URL('../../../', import.meta.url));

export const webFolder = join(appFolder, 'frontend', 'dist', 'browser');

/** The package and the Docker image ship without the sources. */
export const isCheckout = existsSync(join(appFolder, 'backend', 'src'));

/** Only the Docker image adds its entry point to the package. */
export const isImage = !isCheckout && existsSync(join(appFolder, 'docker', 'entrypoint.js'));

export const { version, license } = JSON.parse(
  readFileSync(join(appFolder, 'package.json'), 'utf8'),
) as {
  version: string;
  license: string;
};
