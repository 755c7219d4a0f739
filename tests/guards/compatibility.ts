// Assignability alone is too lenient here: it lets an optional field vanish, and a method narrow its parameter. So the
// two APIs are walked side by side, and the compiler judges each pair of leaves in the direction that the value flows.
import ts from "typescript";
import { exportsOf, isForeign, isValue } from "./compiler.js";

/** Users hand such a value to us, so all that was allowed must still be. */
const GIVEN = "given";
/** Users get such a value from us, so it must hold nothing that they did not expect. */
const RECEIVED = "received";

/** A sentence for each way in which code written against `released` could fail against `current`. */
export function findBreaks(program, pairs) {
  const walker = { checker: program.getTypeChecker(), breaks: new Set(), seen: new Map(), reached: new Set() };
  const { checker } = walker;
  const types = [];
  for (const { name, released, current } of pairs) {
    const exported = current ? exportsOf(program, current) : new Map();
    for (const [key, before] of exportsOf(program, released)) {
      const after = exported.get(key);
      const path = `${name}: ${key}`;
      if (!after || (isValue(before) && !isValue(after))) walker.breaks.add(`${path} is removed`);
      else if (isValue(before))
        compare(walker, checker.getTypeOfSymbol(before), checker.getTypeOfSymbol(after), RECEIVED, path);
      else types.push([checker.getDeclaredTypeOfSymbol(before), checker.getDeclaredTypeOfSymbol(after), path]);
    }
  }
  // A type that no value leads to may be used either way.
  for (const [before, after, path] of types.filter(([type]) => !walker.reached.has(nameOf(type)))) {
    for (const flow of [GIVEN, RECEIVED]) compare(walker, before, after, flow, path);
  }
  return [...walker.breaks];
}

function compare(walker, before, after, flow, path) {
  const { checker, seen, breaks } = walker;
  const compared = seen.get(before) ?? [];
  if (before === after || compared.some((pair) => pair.after === after && pair.flow === flow)) return;
  walker.reached.add(nameOf(before));
  if (membersOf(before).some(isObject)) seen.set(before, [...compared, { after, flow }]);

  const [from, to] = flow === GIVEN ? [before, after] : [after, before];
  for (const member of membersOf(from)) {
    const match = counterpart(checker, member, membersOf(to));
    if (!match) {
      const shown = checker.typeToString(member);
      breaks.add(flow === GIVEN ? `${path} does not accept ${shown}` : `${path} may be ${shown}`);
    } else if (isObject(member) && isObject(match)) {
      const [old, now] = flow === GIVEN ? [member, match] : [match, member];
      compareObjects(walker, old, now, flow, path);
    }
  }
}

/** The same for every instance of a generic type. */
const nameOf = (type) => type.aliasSymbol ?? type.symbol ?? type;
const membersOf = (type) => (type.isUnion() ? type.types : [type]);
const isObject = (type) =>
  type.isIntersection() ? type.types.every(isObject) : (type.flags & ts.TypeFlags.Object) !== 0;
const isLibraryType = (checker, type) => checker.isTupleType(type) || isNamedAndForeign(type.symbol);
const isNamedAndForeign = (symbol) => isForeign(symbol) && !symbol.name.startsWith("__");

/** The member of a union that takes the place of `type`. Our own objects are paired loosely, then compared. */
function counterpart(checker, type, candidates) {
  if (type.isTypeParameter()) return candidates.find((other) => other.isTypeParameter() || fits(other));
  if (isLibraryType(checker, type))
    return candidates.find((other) => type.target && other.target === type.target) ?? candidates.find(fits);
  if (!isObject(type)) return candidates.find(fits);
  const own = candidates.filter((other) => isObject(other) && !isLibraryType(checker, other));
  const namesake = own.find((other) => other.symbol?.name === type.symbol?.name && !type.symbol?.name.startsWith("__"));
  const fieldsOf = (object) => checker.getPropertiesOfType(object).map(({ name }) => name);
  const alike = own.length === 1 ? own : own.filter((other) => fieldsOf(other).join() === fieldsOf(type).join());
  return namesake ?? candidates.find(fits) ?? alike[0];

  function fits(other) {
    return checker.isTypeAssignableTo(type, other);
  }
}

function compareObjects(walker, before, after, flow, path) {
  const { checker } = walker;
  walker.reached.add(nameOf(before));
  if (isLibraryType(checker, before) || isLibraryType(checker, after)) {
    const [old, now] = [before, after].map((type) => (type.target ? checker.getTypeArguments(type) : []));
    for (const [index, type] of old.entries()) if (now[index]) compare(walker, type, now[index], flow, `${path}[]`);
    return;
  }
  compareFields(walker, before, after, flow, path);
  for (const { keyType, type } of checker.getIndexInfosOfType(before)) {
    const now = checker.getIndexInfosOfType(after).find((info) => info.keyType === keyType);
    if (now) compare(walker, type, now.type, flow, `${path}[]`);
    else walker.breaks.add(`${path}[] is removed`);
  }
  for (const kind of [ts.SignatureKind.Call, ts.SignatureKind.Construct]) {
    for (const [index, signature] of checker.getSignaturesOfType(before, kind).entries()) {
      const now = checker.getSignaturesOfType(after, kind)[index];
      if (now) compareSignatures(walker, signature, now, flow, path);
      else walker.breaks.add(`${path}() is removed`);
    }
  }
}

function compareFields(walker, before, after, flow, path) {
  const { checker, breaks } = walker;
  const isOptional = (field) => (field.flags & ts.SymbolFlags.Optional) !== 0;
  const fields = new Map(checker.getPropertiesOfType(after).map((field) => [field.name, field]));
  for (const old of checker.getPropertiesOfType(before)) {
    const now = fields.get(old.name);
    if (now) compare(walker, checker.getTypeOfSymbol(old), checker.getTypeOfSymbol(now), flow, `${path}.${old.name}`);
    else breaks.add(`${path}.${old.name} is removed`);
    if (!now || !isOptional(old) || isOptional(now)) fields.delete(old.name);
  }
  if (flow === RECEIVED) return;
  for (const [name, field] of fields) if (!isOptional(field)) breaks.add(`${path}.${name} is required`);
}

function compareSignatures(walker, before, after, flow, path) {
  const { checker, breaks } = walker;
  const isOptional = ({ valueDeclaration: node }) => node.dotDotDotToken || checker.isOptionalParameter(node);
  const typeOf = (signature, index) => checker.getTypeOfSymbol(signature.parameters[index]);
  const [caller, callee] = flow === RECEIVED ? [before, after] : [after, before];
  for (const [index, parameter] of callee.parameters.entries()) {
    const passed = caller.parameters[index];
    if (!isOptional(parameter) && (!passed || isOptional(passed))) breaks.add(`${path}(${parameter.name}) is required`);
  }
  for (const index of before.parameters.keys()) {
    const at = `${path}(${index + 1})`;
    const opposite = flow === GIVEN ? RECEIVED : GIVEN;
    if (!after.parameters[index]) breaks.add(`${at} is removed`);
    else compare(walker, argumentType(before, index), argumentType(after, index), opposite, at);
  }
  const result = before.getReturnType();
  if (!(result.flags & ts.TypeFlags.Void)) compare(walker, result, after.getReturnType(), flow, `${path}()`);

  /** A default value and a question mark give a parameter different types, but mean the same to a caller. */
  function argumentType(signature, index) {
    const type = typeOf(signature, index);
    const { initializer } = signature.parameters[index].valueDeclaration;
    return initializer ? checker.getNullableType(type, ts.TypeFlags.Undefined) : type;
  }
}
