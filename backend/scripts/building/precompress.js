import { readFile, writeFile } from 'node:fs/promises';
import { basename } from 'node:path';
import { promisify } from 'node:util';
import { brotliCompress, gzip } from 'node:zlib';
import { filesIn } from './folders.js';

/**
 * index.html is left out because the server rewrites it for the URL base.
 * @param {string} file
 * @returns {boolean}
 */
function isCompressible(file) {
  const isText = /\.(m?js|css|html|svg|json|webmanifest|txt|ico|ttf)$/.test(file);
  return isText && basename(file) !== 'index.html';
}

/**
 * Writes .br and .gz beside each asset, so that serving it costs no CPU.
 * @param {string} folder
 */
export async function precompress(folder) {
  const compress = async (/** @type {string} */ file) => {
    const content = await readFile(file);
    await writeFile(`${file}.br`, await promisify(brotliCompress)(content));
    await writeFile(`${file}.gz`, await promisify(gzip)(content, { level: 9 }));
  };
  await Promise.all(filesIn(folder).filter(isCompressible).map(compress));
}
