// Mongoose fills nested paths, such as `{ amount: String, currency: String }`, from an object's own fields, and those of
// a value are not its JSON. The types of the calls below let that pass.
import { type Call, methodCall, nameOf } from './method-call.js';
import { MAX_SEARCH_DEPTH, type Type, type ValueTypes } from './value-types.js';

type Path = readonly string[];

const MODEL_METHODS: readonly string[] = ['create', 'insertOne', 'insertMany'];
const DOCUMENT_METHODS: readonly string[] = ['set', '$set', 'overwrite'];

/** Where a call gives Mongoose a value, or promises one, for nested paths. */
export function lostPathOf(call: Call, types: ValueTypes): Path | undefined {
  const [first, second] = call.arguments;
  if (!first) return undefined;
  if (call.type === 'NewExpression' && nameOf(call.callee) === 'Schema') {
    const [promised] = types.argumentsOf(types.of(call));
    return promised && firstLostPath(promised, types.of(first), types);
  }
  const kept = documentTypeOf(call, types);
  if (!kept) return undefined;
  if (first.type !== 'Literal' || !second) {
    return call.arguments.map((given) => firstLostPath(types.of(given), kept, types)).find(Boolean);
  }
  // As in set('line.price', price).
  const start = String(first.value).split('.');
  const part = start.reduce<Type | undefined>((owner, key) => owner && types.propertiesOf(owner).get(key), kept);
  const rest = part && firstLostPath(types.of(second), part, types);
  return rest && [...start, ...rest];
}

/** The type of the document that a call makes or fills, if it is Mongoose's. */
function documentTypeOf(call: Call, types: ValueTypes): Type | undefined {
  const method = call.type === 'CallExpression' ? methodCall(call) : undefined;
  if (method && DOCUMENT_METHODS.includes(method.name)) {
    const document = types.of(method.receiver);
    return types.propertiesOf(document).has('markModified') ? document : undefined;
  }
  if (call.type === 'CallExpression' && !MODEL_METHODS.includes(method?.name ?? '')) return undefined;
  const model = types.of(method?.receiver ?? call.callee);
  return types.propertiesOf(model).has('hydrate') ? types.argumentsOf(model)[0] : undefined;
}

/** The first place where `given` has a value, and `kept` has an object that is neither a value nor a path's options. */
function firstLostPath(given: Type, kept: Type, types: ValueTypes, depth = 0): Path | undefined {
  if (depth > MAX_SEARCH_DEPTH || !types.reachesValue(given)) return undefined;
  const [from, to] = [types.itemsOf(given)[0] ?? given, types.itemsOf(kept)[0] ?? kept];
  const keptParts = types.propertiesOf(to);
  if (types.isValue(from)) {
    const isNested = keptParts.size > 0 && !keptParts.has('type') && to.getConstructSignatures().length === 0;
    return isNested && !types.isValue(to) ? [] : undefined;
  }
  for (const [key, part] of types.propertiesOf(from)) {
    const keptPart = keptParts.get(key);
    const path = keptPart && firstLostPath(part, keptPart, types, depth + 1);
    if (path) return [key, ...path];
  }
  return undefined;
}
