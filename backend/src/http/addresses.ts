import proxyAddr from 'proxy-addr';
import { splitAddresses } from '../config/values.js';

export const PRIVATE_RANGES = 'loopback, linklocal, uniquelocal';

const compiled = new Map<string, (address: string, hop: number) => boolean>();

/** Whether an address is in a list of addresses and ranges, as a setting spells it. */
export function isAmong(list: string, address: string): boolean {
  const test = compiled.get(list) ?? proxyAddr.compile(splitAddresses(list));
  compiled.set(list, test);
  return test(address, 0);
}
