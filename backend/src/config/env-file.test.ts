import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { tempFolder } from '../../test/files.js';
import { readEnvFile, withVariables } from './env-file.js';

const BEFORE = '# Mine\nexport A=1 # first\nB="two"\nC=3\n# the users\'\n# 12"\n';
const value = fc.string({ unit: fc.constantFrom(...'a é"\'`#=$\\n“”\uFFFD\n'), maxLength: 5 });

it('reads back what it wrote or refuses it, and leaves the rest of the file as it was', () => {
  const path = join(tempFolder(), '.env');
  const property = fc.property(fc.constantFrom('A', 'B', 'C', 'D'), value, (name, value) => {
    let text: string;
    try {
      text = withVariables(BEFORE, { [name]: value });
    } catch (error) {
      expect(error.message).toContain('cannot store');
      expect(value).toMatch(/["'`“\\\n]/);
      return;
    }
    writeFileSync(path, text);
    expect(readEnvFile(path)).toEqual({ A: '1', B: 'two', C: '3', [name]: value });
    expect(text).toMatch(/^# Mine\n.* # first\n[^]*# 12"\n/);
    writeFileSync(path, withVariables(text, { [name]: 'next' }));
    expect(readEnvFile(path)).toEqual({ A: '1', B: 'two', C: '3', [name]: 'next' });
  });
  fc.assert(property, {
    seed: 1,
    numRuns: 500,
    examples: [
      ['A', 'D:\\Films\\'],
      ['C', '“a”'],
    ],
  });
});

it('stores a Windows folder with its closing backslash', () => {
  expect(withVariables('', { A: 'D:\\My Films\\' })).toBe('A=D:\\My Films\\\n');
});
