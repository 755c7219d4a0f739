import ts from "typescript";
import { exportsOf, isForeign, isValue, original, walk } from "./compiler.js";

const printer = ts.createPrinter({ removeComments: true });
const FORMAT = ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope;
const isTypeDeclaration = (node) => ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node);

/** The names that each entry point of a package exports, then all of the package's declarations that they lead to. */
export function writeReport(program, { folder, entryPoints }) {
  const checker = program.getTypeChecker();
  const reached = new Set();
  const lists = entryPoints.map(({ specifier, source }) => {
    const exported = [...exportsOf(program, source)].sort(([a], [b]) => (a < b ? -1 : 1));
    for (const [, symbol] of exported) reached.add(symbol);
    const names = exported.map(([name, symbol]) => `    ${isValue(symbol) ? "" : "type "}${name}\n`);
    return `${specifier} exports\n${names.join("")}`;
  });
  const declarations = [];
  for (const symbol of reached) {
    const own = symbol.declarations.filter((node) => node.getSourceFile().fileName.startsWith(`${folder}/`));
    for (const node of own) {
      declarations.push({ name: symbol.name, text: declare(checker, symbol, node) });
      for (const type of typesNamedIn(checker, node)) reached.add(type);
    }
  }
  declarations.sort((a, b) => a.name.localeCompare(b.name, "en") || a.text.localeCompare(b.text, "en"));
  return `${lists.join("\n")}\n${[...new Set(declarations.map(({ text }) => `${text}\n`))].join("")}`;
}

function declare(checker, symbol, node) {
  if (isTypeDeclaration(node))
    return printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile()).replace(/^export /, "");
  const typed = (member) =>
    `${member.name}: ${checker.typeToString(checker.getTypeOfSymbol(member), undefined, FORMAT)}`;
  const signed = (signature) => checker.signatureToString(signature, undefined, FORMAT);
  if (ts.isFunctionDeclaration(node))
    return `function ${symbol.name}${signed(checker.getSignatureFromDeclaration(node))};`;
  if (!ts.isClassDeclaration(node)) return `const ${typed(symbol)};`;
  const constructors = checker.getTypeOfSymbol(symbol).getConstructSignatures();
  const members = checker
    .getPropertiesOfType(checker.getDeclaredTypeOfSymbol(symbol))
    .filter((member) => !isForeign(member) && !isPrivate(member.valueDeclaration));
  const lines = [...constructors.map((signature) => `new ${signed(signature)}`), ...members.map(typed)];
  return `class ${symbol.name} {\n${lines.map((line) => `    ${line};\n`).join("")}}`;
}

const isPrivate = (node) =>
  (node.name && ts.isPrivateIdentifier(node.name)) || ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Private;

/** The types that a declaration names outside its bodies and its private members. */
function typesNamedIn(checker, declaration) {
  const isHidden = (node) => ts.isBlock(node) || (ts.isClassElement(node) && isPrivate(node));
  const types = [];
  walk(declaration, (node) => {
    if (!ts.isIdentifier(node) || ts.findAncestor(node, isHidden)) return;
    const symbol = checker.getSymbolAtLocation(node);
    const type = symbol && original(checker, symbol);
    if (type?.declarations?.some((one) => isTypeDeclaration(one) || ts.isClassDeclaration(one))) types.push(type);
  });
  return types;
}
