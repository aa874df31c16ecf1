import { Backups } from '../backups/backups.js';
import { findDataFolder } from '../config/data-folder.js';

export async function backUp(): Promise<void> {
  const backups = new Backups(findDataFolder(process.env));
  console.log(backups.pathOf((await backups.create('manual')).name));
  console.error('It holds your API keys and tokens. Keep it private.');
}
