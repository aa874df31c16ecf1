import { rmSync, writeFileSync } from 'node:fs';
import { readIfPresent, run } from '../script.js';
import { packagesOf } from './tool-plan.js';

// Debian starts a service as it installs it, unless this script exists and exits with 101.
const POLICY_PATH = '/usr/sbin/policy-rc.d';
const POLICY = '#!/bin/sh\n# Left by an interrupted Teasarr set-up; safe to delete.\nexit 101\n';

/**
 * Installs what it can and starts no service. The caller checks what is still missing.
 * @param {import('./tools.js').Tool[]} tools
 * @param {import('./tool-plan.js').Machine} machine
 */
export async function installWithApt(tools, machine) {
  const packages = packagesOf(tools, 'apt-get');
  const services = tools.flatMap((tool) => tool.service ?? []);
  console.log(`Installing system packages with apt, as root: ${packages.join(', ')}`);

  const options = { env: { DEBIAN_FRONTEND: 'noninteractive' } };
  const install = [
    'install',
    '-y',
    '-q',
    '--no-install-recommends',
    '-o',
    'DPkg::Lock::Timeout=120',
  ];
  await run(['apt-get', 'update', '-q'], options);
  if (services.length === 0) {
    await run(['apt-get', ...install, ...packages], options);
    return;
  }

  await withServicesHeld(() => run(['apt-get', ...install, ...packages], options));
  // Otherwise they would all try to take port 80 at the next boot.
  if (machine.has('systemctl')) await run(['systemctl', 'disable', '--quiet', ...services]);
}

/** @param {() => Promise<unknown>} work */
async function withServicesHeld(work) {
  const existing = readIfPresent(POLICY_PATH)?.toString();
  // A policy of the machine's own, as in Docker's images, is not ours to replace.
  const ours = existing === undefined || existing === POLICY;
  if (ours) writeFileSync(POLICY_PATH, POLICY, { mode: 0o755 });
  try {
    await work();
  } finally {
    if (ours) rmSync(POLICY_PATH, { force: true });
  }
}
