import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { definitions } from '../config/definitions.js';
import type { Settings } from '../config/settings.js';
import { Problem } from '../problem.js';
import { runTool } from './run-tool.js';

const TOOLS = {
  'yt-dlp': { setting: 'ytdlpPath', versionFlag: '--version' },
  ffmpeg: { setting: 'ffmpegPath', versionFlag: '-version' },
  ffprobe: { setting: 'ffprobePath', versionFlag: '-version' },
} as const;

export type ToolName = keyof typeof TOOLS;

export interface ToolState {
  name: ToolName;
  version: string | null;
  /** Why it cannot be used, and what to do. */
  problem: string | null;
}

/** Finds the programs that downloads need. One that is missing is looked for again each time. */
export class Tools {
  private readonly versions = new Map<string, Promise<string | null>>();

  constructor(private readonly settings: Settings) {}

  /** Where Teasarr installs yt-dlp. Once it is there, it goes before the one on the PATH. */
  get ownYtdlp(): string {
    const name = process.platform === 'win32' ? 'yt-dlp.exe' : 'yt-dlp';
    return resolve(this.settings.dataFolder, 'tools', name);
  }

  /** A name to look up on the PATH, or a full path: tools run in folders of their own. */
  program(name: ToolName): string {
    const configured = this.settings.current[TOOLS[name].setting];
    if (name === 'yt-dlp' && !configured && existsSync(this.ownYtdlp)) return this.ownYtdlp;
    return /[\\/]/.test(configured) ? resolve(configured) : configured || name;
  }

  async version(name: ToolName): Promise<string | null> {
    const program = this.program(name);
    const asking = this.versions.get(program) ?? askVersion(program, TOOLS[name].versionFlag);
    this.versions.set(program, asking);
    const version = await asking;
    if (version === null) this.versions.delete(program);
    return version;
  }

  forgetVersions(): void {
    this.versions.clear();
  }

  states(): Promise<ToolState[]> {
    const names = Object.keys(TOOLS) as ToolName[];
    return Promise.all(
      names.map(async (name) => {
        const version = await this.version(name);
        return { name, version, problem: version === null ? this.describeMissing(name) : null };
      }),
    );
  }

  async problems(): Promise<string[]> {
    return (await this.states()).flatMap(({ problem }) => problem ?? []);
  }

  async require(): Promise<void> {
    const problems = await this.problems();
    if (problems.length === 0) return;
    throw new Problem('unavailable', problems.join(' '), { code: 'tool-missing' });
  }

  private describeMissing(name: ToolName): string {
    const { variable } = definitions[TOOLS[name].setting];
    if (name === 'yt-dlp' && !this.settings.current.ytdlpPath) {
      return `yt-dlp is missing, so nothing can be downloaded. Install it on the Health page, or set ${variable}.`;
    }
    return this.program(name) === name
      ? `${name} is missing, so nothing can be downloaded. Install it, or set ${variable}.`
      : `${name} does not run from ${this.program(name)}. Correct ${variable}, or leave it empty.`;
  }
}

export async function askVersion(program: string, flag: string): Promise<string | null> {
  const result = await runTool(program, [flag], { timeout: 60_000 }).catch(() => undefined);
  return (result?.ok && /^(?:\w+ version |deno )?(\S+)/.exec(result.stdout)?.[1]) || null;
}
