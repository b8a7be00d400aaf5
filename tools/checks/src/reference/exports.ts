import ts from '@typescript/typescript6';
import { type Description, describe } from './describe.ts';
import { checker, type EntryPoint, entries, packageOf, resolveAlias } from './program.ts';

export interface Entry extends Description {
  name: string;
  symbol: ts.Symbol;
  /** False for a type that only other types name, which no program can import. */
  isExported: boolean;
}

/** What an entry point gives. Each thing is described once, at the first entry point of its own package. */
export interface Module {
  specifier: string;
  entries: Entry[];
  /** The entry points whose every export it passes on. */
  passesOnAll: string[];
  /** The other exports that are described elsewhere. */
  passesOn: { name: string; symbol: ts.Symbol }[];
}

const byName = (a: { name: string }, b: { name: string }): number => a.name.localeCompare(b.name, 'en');

const exportedBy = ({ source }: EntryPoint): Module['passesOn'] =>
  checker
    .getExportsOfModule(checker.getSymbolAtLocation(source) as ts.Symbol)
    .map((alias) => ({ name: alias.name, symbol: resolveAlias(alias) }))
    .sort(byName);

const packageOfSymbol = (symbol: ts.Symbol): string | undefined =>
  packageOf(symbol.declarations?.[0] as ts.Node);

const wholePackages = ({ source }: EntryPoint): string[] =>
  source.statements
    .filter(ts.isExportDeclaration)
    .flatMap(({ exportClause, moduleSpecifier }) =>
      exportClause ? [] : (moduleSpecifier as ts.StringLiteral).text,
    )
    .filter((specifier) => specifier.startsWith('@tickwork/'));

function findHomes(): Map<ts.Symbol, EntryPoint> {
  const homes = new Map<ts.Symbol, EntryPoint>();
  for (const ownPackageOnly of [true, false])
    for (const entry of entries)
      for (const { symbol } of exportedBy(entry)) {
        const fits = !ownPackageOnly || packageOfSymbol(symbol) === packageOf(entry.source);
        if (fits && !homes.has(symbol)) homes.set(symbol, entry);
      }
  return homes;
}

function readModule(entry: EntryPoint, homes: Map<ts.Symbol, EntryPoint>): Module {
  const passesOnAll = wholePackages(entry);
  const covered = new Set(
    entries
      .filter(({ specifier }) => passesOnAll.includes(specifier))
      .flatMap(exportedBy)
      .map(({ symbol }) => symbol),
  );
  const exported = exportedBy(entry).filter(({ symbol }) => !covered.has(symbol));
  return {
    specifier: entry.specifier,
    passesOnAll,
    passesOn: exported.filter(({ symbol }) => homes.get(symbol) !== entry),
    entries: exported
      .filter(({ symbol }) => homes.get(symbol) === entry)
      .map(({ name, symbol }) => ({
        name,
        symbol,
        isExported: true,
        ...describe(name, symbol, { asType: !(symbol.flags & ts.SymbolFlags.Value) }),
      })),
  };
}

/** Gives an entry to each type that is named but not exported, in the first module of its package that names it. */
function addUnexported(modules: Module[], described: Set<ts.Symbol>): void {
  for (const ownPackageOnly of [true, false])
    for (const module of modules)
      for (const { named } of module.entries)
        for (const symbol of named) {
          const fits = !ownPackageOnly || packageOfSymbol(symbol) === module.specifier.split('/')[1];
          if (!fits || described.has(symbol)) continue;
          described.add(symbol);
          const { name } = symbol;
          module.entries.push({
            name,
            symbol,
            isExported: false,
            ...describe(name, symbol, { asType: true }),
          });
        }
}

export function readModules(): Module[] {
  const homes = findHomes();
  const modules = entries.map((entry) => readModule(entry, homes));
  addUnexported(modules, new Set(homes.keys()));
  for (const module of modules) module.entries.sort(byName);
  return modules;
}
