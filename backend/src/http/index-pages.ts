import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import type { Settings } from '../config/settings.js';
import { Problem } from '../problem.js';

/** The built `index.html`, patched for each prefix. The app's own folder is never written to. */
export class IndexPages {
  private readonly built: string;
  private readonly folder: string;
  private written = new Set<string>();

  constructor(
    webFolder: string,
    private readonly settings: Settings,
  ) {
    this.built = join(webFolder, 'index.html');
    this.folder = join(settings.dataFolder, 'web');
  }

  /** Writes the pages for the root and for the URL base, and removes the one for an old base. */
  write(): void {
    if (!existsSync(this.built)) return;
    const template = readFileSync(this.built, 'utf8');
    const prefixes = new Set(['', this.settings.current.urlBase]);
    for (const prefix of this.written) rmSync(this.fileFor(prefix), { force: true });
    const saved = [...prefixes].filter((prefix) => this.save(prefix, withBase(template, prefix)));
    this.written = new Set(saved);
  }

  /** A prefix that only a proxy's header names is patched in memory: headers make no files. */
  async read(prefix: string): Promise<string> {
    const saved = this.written.has(prefix) && (await readOrNot(this.fileFor(prefix)));
    if (saved) return saved;
    const template = await readOrNot(this.built);
    if (template) return withBase(template, prefix);
    throw new Problem('unavailable', 'The web UI has not been built. Run `npm run build`.');
  }

  /** A page that cannot be saved is patched in memory too, so that no base stops the server. */
  private save(prefix: string, page: string): boolean {
    try {
      mkdirSync(dirname(this.fileFor(prefix)), { recursive: true });
      writeFileSync(this.fileFor(prefix), page);
      return true;
    } catch {
      return false;
    }
  }

  private fileFor(prefix: string): string {
    return join(this.folder, prefix, 'index.html');
  }
}

/** A prefix has been validated, and holds nothing that HTML would read as markup. */
function withBase(page: string, prefix: string): string {
  return page.replace(/<base href="[^"]*"/, `<base href="${prefix}/"`);
}

function readOrNot(file: string): Promise<string | undefined> {
  return readFile(file, 'utf8').catch(() => undefined);
}
