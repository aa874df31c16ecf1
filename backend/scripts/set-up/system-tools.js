import { installWithApt } from './apt.js';
import { installAdvice, mayInstall, surveyTools } from './tool-plan.js';

/**
 * Installs the missing tools where that is allowed.
 * @param {import('./tools.js').Tool[]} tools
 * @param {import('./tool-plan.js').Machine} machine
 * @returns {Promise<string>} What is left for the user to do, or nothing.
 */
export async function provideTools(tools, machine) {
  const lacking = surveyTools(tools, machine).missing;
  if (lacking.length > 0 && mayInstall(machine)) await installWithApt(lacking, machine);

  const { missing, wrongSettings } = surveyTools(tools, machine);
  const advice = missing.length > 0 ? [installAdvice(missing, machine)] : [];
  return [...wrongSettings, ...advice].join('\n');
}
