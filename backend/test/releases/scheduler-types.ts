import { readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import ts from 'typescript';
import { appFolder } from '../../src/config/installation.js';

/** Declaration files by their path below the scheduler's folder. */
export type Declarations = Record<string, string>;

const BUILT = join(appFolder, 'backend/dist/scheduler');
const ENTRIES = ['index', 'http/index'];
const OPTIONS: ts.CompilerOptions = {
  module: ts.ModuleKind.NodeNext,
  target: ts.ScriptTarget.ES2023,
  lib: ['lib.es2023.d.ts', 'lib.esnext.disposable.d.ts'],
  types: ['node'],
  strict: true,
  skipLibCheck: true,
};
/** Types that a program writes or implements. It only reads the others, which may therefore grow. */
const GIVEN =
  /(Options|Changes|Query|Item|Store|Records|Executor|Handler|Clock|Logger|Duration|Progress)$/;

/** The built declarations that the package's entries reach, without comments or private members. */
export function publicDeclarations(): Declarations {
  const entries = ENTRIES.map((entry) => join(BUILT, `${entry}.d.ts`));
  const printer = ts.createPrinter({ removeComments: true });
  const files = ts.createProgram(entries, OPTIONS).getSourceFiles();
  return Object.fromEntries(
    files
      .filter(({ fileName }) => fileName.startsWith(BUILT))
      .map((file) => [
        relative(BUILT, file.fileName),
        // One hidden member would make two copies of a class incompatible.
        printer.printFile(file).replace(/^ +(#private|(private|protected) .*);\n/gm, ''),
      ]),
  );
}

/** The compiler's complaints about a program that uses every export of `released` on `current`. */
export function typeBreaks(released: Declarations, current: Declarations): string[] {
  // These exist only in memory, but lie where the project's packages can be found.
  const root = join(appFolder, 'backend/.build/types');
  const files = new Map<string, string>();
  for (const [side, declarations] of Object.entries({ released, current })) {
    for (const [path, text] of Object.entries(declarations))
      files.set(join(root, side, path), text);
  }
  const host = ts.createCompilerHost(OPTIONS);
  const parsed = new Map<string, ts.SourceFile>();
  const parse = host.getSourceFile;
  host.getSourceFile = (path, ...rest) =>
    parsed.get(path) ?? parsed.set(path, parse(path, ...rest)!).get(path);
  host.fileExists = (path) => files.has(path) || ts.sys.fileExists(path);
  host.directoryExists = (path) => path.startsWith(root) || ts.sys.directoryExists(path);
  host.readFile = (path) => files.get(path) ?? readFileSync(path, 'utf8');

  const entryPath = (entry: string) => join(root, 'released', `${entry}.d.ts`);
  const old = ts.createProgram(ENTRIES.map(entryPath), OPTIONS, host);
  const checker = old.getTypeChecker();
  const users = ENTRIES.map((entry, index) => {
    const module = checker.getSymbolAtLocation(old.getSourceFile(entryPath(entry))!)!;
    const lines = [
      `import * as Old from './released/${entry}.js';`,
      `import * as Now from './current/${entry}.js';`,
      'type Fits<Given extends Wanted, Wanted> = Given;',
      ...checker.getExportsOfModule(module).flatMap((symbol) => usesOf(symbol, checker)),
    ];
    files.set(join(root, `user-${index}.ts`), lines.join('\n'));
    return join(root, `user-${index}.ts`);
  });

  const program = ts.createProgram(users, OPTIONS, host);
  return users
    .flatMap((path) => program.getSemanticDiagnostics(program.getSourceFile(path)))
    .map(({ file, start, messageText }) => {
      const line = file!.text.split('\n')[file!.getLineAndCharacterOfPosition(start!).line];
      return `${line} ${ts.flattenDiagnosticMessageText(messageText, ' ')}`;
    });
}

function usesOf(exported: ts.Symbol, checker: ts.TypeChecker): string[] {
  const { name } = exported;
  const symbol =
    exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
  if (symbol.flags & ts.SymbolFlags.Value) {
    // A list of names may grow, and a schema follows the API, which has a test of its own.
    const mayGrow = /^[A-Z_]+$|Schema$/.test(name);
    return [
      mayGrow ? `Now.${name};` : `type ${name} = Fits<typeof Now.${name}, typeof Old.${name}>;`,
    ];
  }
  const { typeParameters } = symbol.declarations![0] as ts.InterfaceDeclaration;
  const type = typeParameters ? `${name}<${typeParameters.map(() => 'any')}>` : name;
  const [from, to] = GIVEN.test(name) ? ['Old', 'Now'] : ['Now', 'Old'];
  return [
    `type ${name} = Fits<${from}.${type}, ${to}.${type}>;`,
    `type ${name}Keys = Fits<keyof Old.${type}, keyof Now.${type}>;`,
  ];
}
