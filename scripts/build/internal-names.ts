import { resolve } from 'node:path';
import ts from 'typescript';

const LIBRARY = 'projects/ngx-rulebook';

/**
 * The property names that only the library's own insides use. A name is left out if anything might reach
 * it from outside: a public type, another package's type, a string, or an object whose type does not declare it.
 */
export function internalNames(): string[] {
  const config = ts.readJsonConfigFile(`${LIBRARY}/tsconfig.lib.json`, (file) => ts.sys.readFile(file));
  const { fileNames, options } = ts.parseJsonSourceFileConfigFileContent(config, ts.sys, resolve(LIBRARY));
  const program = ts.createProgram(fileNames, options);
  const checker = program.getTypeChecker();
  const reserved = publicNames(
    fileNames.flatMap((file) => program.getSourceFile(file) ?? []),
    checker,
  );
  const written = new Set<string>();

  const visit = (node: ts.Node): void => {
    const { parent } = node;
    if (ts.isStringLiteralLike(node) && mayNameProperty(node)) reserved.add(node.text);
    const property = ts.isIdentifier(node) ? propertyNamedBy(node, checker) : null;
    if (property !== null) {
      const name = node.getText();
      if (!property?.declarations?.every(isOwnMember)) reserved.add(name);
      else if (isWritten(parent)) written.add(name);
    }
    node.forEachChild(visit);
  };
  for (const file of program.getSourceFiles()) if (!file.isDeclarationFile) file.forEachChild(visit);
  // A name that is only read belongs to data from elsewhere.
  return [...written].filter((name) => !reserved.has(name));
}

function isWritten(node: ts.Node): boolean {
  const { parent } = node;
  const isAssigned =
    ts.isBinaryExpression(parent) && parent.left === node && parent.operatorToken.kind === ts.SyntaxKind.EqualsToken;
  return isAssigned || ts.isClassElement(node) || ts.isObjectLiteralElement(node) || ts.isParameter(node);
}

/** Only a string that is compared, imported or part of a type is sure not to. */
function mayNameProperty({ parent }: ts.Node): boolean {
  const isCompared = ts.isBinaryExpression(parent) && parent.operatorToken.kind !== ts.SyntaxKind.InKeyword;
  return !isCompared && !ts.isImportDeclaration(parent) && !ts.isLiteralTypeNode(parent);
}

/** A member of one of the library's classes or named interfaces. */
function isOwnMember(node: ts.Node): boolean {
  if (node.getSourceFile().isDeclarationFile) return false;
  return (
    ts.isClassLike(node.parent) ||
    ts.isInterfaceDeclaration(node.parent) ||
    ts.isParameterPropertyDeclaration(node, node.parent)
  );
}

/** The property that an identifier names: undefined if its type declares none, and null if it is no property's name. */
function propertyNamedBy(name: ts.Identifier, checker: ts.TypeChecker): ts.Symbol | undefined | null {
  const { parent } = name;
  const propertyOf = (type?: ts.Type): ts.Symbol | undefined =>
    (type?.isUnion() ? type.types : [type]).map((part) => part?.getProperty(name.text)).find(Boolean);
  if (ts.isPropertyAccessExpression(parent) && parent.name === name) return checker.getSymbolAtLocation(name);
  if (ts.isBindingElement(parent) && ts.isObjectBindingPattern(parent.parent) && !parent.dotDotDotToken) {
    return (parent.propertyName ?? parent.name) === name ? propertyOf(checker.getTypeAtLocation(parent.parent)) : null;
  }
  if (ts.isObjectLiteralElement(parent) && ts.isObjectLiteralExpression(parent.parent) && parent.name === name) {
    return propertyOf(checker.getContextualType(parent.parent));
  }
  if (ts.isParameterPropertyDeclaration(parent, parent.parent) && parent.name === name) {
    return checker.getSymbolsOfParameterPropertyDeclaration(parent, name.text)[1];
  }
  return ts.isClassElement(parent) && parent.name === name ? checker.getSymbolAtLocation(name) : null;
}

/** Every member's name in the declarations that the exports lead to, but for the exports whose names start with ɵ. */
function publicNames(entryPoints: readonly ts.SourceFile[], checker: ts.TypeChecker): Set<string> {
  const names = new Set<string>();
  const exported = entryPoints
    .flatMap((file) => checker.getSymbolAtLocation(file) ?? [])
    .flatMap((module) => checker.getExportsOfModule(module));
  const symbols = new Set(exported.filter(({ name }) => !name.startsWith('ɵ')));
  const visit = (node: ts.Node): void => {
    if (ts.isBlock(node) || node.getSourceFile().isDeclarationFile) return;
    if (
      ts.isClassElement(node) &&
      ts.getCombinedModifierFlags(node) & ts.ModifierFlags.NonPublicAccessibilityModifier
    ) {
      // An application's subclass must not meet a short name, but what such a member holds is not public.
      names.add(node.name?.getText() ?? '');
      return;
    }
    const symbol = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
    if (symbol) symbols.add(symbol);
    if (symbol && symbol.flags & (ts.SymbolFlags.ClassMember | ts.SymbolFlags.EnumMember)) names.add(symbol.name);
    if (ts.isParameterPropertyDeclaration(node, node.parent)) names.add(node.name.text);
    node.forEachChild(visit);
  };
  for (const symbol of symbols) {
    const target = symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
    target.declarations?.forEach(visit);
  }
  return names;
}
