// Writes an entry point's public API as text: one declaration per export, in order of name.
import ts from 'typescript';

const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });

/** Without the suffix that the bundler gives to a name it has met twice. */
const print = (node) =>
  printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile()).replace(/\$\d+\b/g, '');

const isPrivate = (member) =>
  (member.name && ts.isPrivateIdentifier(member.name)) ||
  ts.getCombinedModifierFlags(member) & ts.ModifierFlags.Private;

/** `entryPoints` are all the public ones, foundations first, each with the path of its types. */
export function apiReports(entryPoints) {
  const program = ts.createProgram(
    entryPoints.map(({ types }) => types),
    { module: ts.ModuleKind.NodeNext, target: ts.ScriptTarget.ESNext, types: [] },
  );
  const checker = program.getTypeChecker();
  const resolve = (symbol) =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  const symbolAt = (node) => resolve(checker.getSymbolAtLocation(node));
  const exportsOf = ({ types }) =>
    checker
      .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(types)))
      .sort((a, b) => a.name.localeCompare(b.name, 'en'));

  /** The first entry point that exports each symbol. */
  const homes = new Map();
  for (const entry of entryPoints) {
    for (const symbol of exportsOf(entry).map(resolve)) {
      if (!homes.has(symbol)) homes.set(symbol, entry.name);
    }
  }

  /** Ours, and part of a public type, though no user can import it. */
  const isUnexported = (symbol) =>
    !homes.has(symbol) &&
    symbol.declarations?.some(
      (node) =>
        ts.isSourceFile(node.parent) && !node.getSourceFile().fileName.includes('node_modules'),
    );

  /** The members and heritage of a class or interface, with its unexported bases written out. */
  function flatten(node, mention) {
    const members = node.members.filter((member) => !isPrivate(member));
    const heritage = [];
    const lines = members.map((member) => mention(member));
    for (const clause of node.heritageClauses ?? []) {
      for (const type of clause.types) {
        const symbol = symbolAt(type.expression);
        const base = symbol.declarations[0];
        if (!isUnexported(symbol) || !base.members) {
          heritage.push([ts.tokenToString(clause.token), mention(type)]);
          continue;
        }
        const given = new Map(
          base.typeParameters?.map(({ name }, i) => [name.text, mention(type.typeArguments[i])]),
        );
        const fill = (text) => text.replace(/\w+/g, (word) => given.get(word) ?? word);
        const own = new Set(members.map((member) => member.name && print(member.name)));
        const visible = base.members.filter(
          (member) => !ts.isConstructorDeclaration(member) && !own.has(print(member.name)),
        );
        const inherited = flatten({ ...base, members: visible }, mention);
        lines.push(...inherited.lines.map(fill));
        heritage.push(...inherited.heritage.map(([word, text]) => [word, fill(text)]));
      }
    }
    return { lines, heritage };
  }

  function declare(node, mention) {
    if (ts.isVariableDeclaration(node)) return `const ${mention(node)};`;
    if (!node.members) return mention(node).replace(/^declare /, '');
    const { lines, heritage } = flatten(node, mention);
    const isAbstract = ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Abstract;
    const kind = ts.isClassDeclaration(node)
      ? `${isAbstract ? 'abstract ' : ''}class`
      : 'interface';
    const parameters = node.typeParameters
      ? `<${node.typeParameters.map(mention).join(', ')}>`
      : '';
    const clauses = ['extends', 'implements'].map((word) => {
      const types = heritage.filter(([each]) => each === word).map(([, text]) => text);
      return types.length > 0 ? ` ${word} ${types.join(', ')}` : '';
    });
    const body = lines.map((line) => `${line.replace(/^/gm, '    ')}\n`).join('');
    return `${kind} ${print(node.name)}${parameters}${clauses.join('')} {\n${body}}`;
  }

  function report(entry) {
    const unexported = new Set();
    const visit = (node) => {
      const name = ts.isTypeReferenceNode(node) && node.typeName;
      if (name && isUnexported(symbolAt(name))) unexported.add(symbolAt(name));
      ts.forEachChild(node, visit);
    };
    const mention = (node) => {
      visit(node);
      return print(node);
    };
    const own = [];
    const reexported = [];
    for (const exported of exportsOf(entry)) {
      const symbol = resolve(exported);
      const home = homes.get(symbol);
      if (home !== entry.name) reexported.push(`export { ${exported.name} } from '@keyq/${home}';`);
      else own.push(...symbol.declarations.map((node) => `export ${declare(node, mention)}`));
    }
    // A set's iterator also visits what is added on the way.
    for (const symbol of unexported) {
      own.push(`// Not exported.\n${declare(symbol.declarations[0], mention)}`);
    }
    return `${[...own, reexported.join('\n')].join('\n\n').trim()}\n`;
  }

  return new Map(entryPoints.map((entry) => [entry.name, report(entry)]));
}
