import ts from 'typescript';

export interface DeclaredExports {
  values: string[];
  types: string[];
}

/**
 * What each of these TypeScript files exports by name, which is what its ES module must offer.
 * It gives a function to ask, because one program for all the files is much faster than one for each.
 */
export function readDeclaredExports(paths: string[]): (path: string) => DeclaredExports {
  const options = { noLib: true, types: [], module: ts.ModuleKind.Preserve };
  const program = ts.createProgram(paths, options);
  const checker = program.getTypeChecker();

  return (path) => {
    const file = program.getSourceFile(path);
    const module = file && checker.getSymbolAtLocation(file);
    if (!module) throw new Error(`${path} is missing, or is not a module`);
    const declared: DeclaredExports = { values: membersOfAssigned(checker, file), types: [] };
    for (const symbol of checker.getExportsOfModule(module)) {
      if (['prototype', 'default', ...declared.values].includes(symbol.name)) continue;
      const { flags } =
        symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
      declared[flags & ts.SymbolFlags.Value ? 'values' : 'types'].push(symbol.name);
    }
    return declared;
  };
}

/** What can be imported by name from `export = variable`. TypeScript lists only the members of a class as exports. */
function membersOfAssigned(checker: ts.TypeChecker, file: ts.SourceFile): string[] {
  const assigned = file.statements.find(ts.isExportAssignment)?.expression;
  const symbol = assigned && checker.getSymbolAtLocation(assigned);
  if (!symbol || !(symbol.flags & ts.SymbolFlags.Variable)) return [];
  const members = checker.getTypeOfSymbol(symbol).getProperties();
  return members.map(({ name }) => name).filter((name) => name !== 'prototype');
}
