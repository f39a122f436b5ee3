// An entity's embedded value is its own property, so that a spread sees it. Its JSON has the cells alone: with both, a
// client could change one and send the two back, and nothing would tell which is meant.

/** The getters of the properties that stay out. */
const GETTERS = /* @__PURE__ */ new WeakSet<object>();

/** One view for each entity, since loggers know circular data by meeting an object again. */
const VIEWS = /* @__PURE__ */ new WeakMap<object, object>();

/** Leaves the accessor of this name out of the JSON of a class's entities, unless the class has its own `toJSON`. */
export function leaveOutOfJSON(prototype: object, property: string): void {
  GETTERS.add(getterOf(prototype, property) as object);
  if ('toJSON' in prototype) return;
  Object.defineProperty(prototype, 'toJSON', { configurable: true, writable: true, value: toJSON });
}

/** Gives a view and not a copy, as a serializer with a schema reads the entity's getters from it by name. */
function toJSON(this: object): object {
  // A proxy has to list every key of a frozen object.
  if (!Object.isExtensible(this)) return this;
  const view = VIEWS.get(this) ?? new Proxy(this, { ownKeys: listedKeys, get: readFrom });
  VIEWS.set(this, view);
  return view;
}

function listedKeys(entity: object): (string | symbol)[] {
  return Reflect.ownKeys(entity).filter((key) => !GETTERS.has(getterOf(entity, key) as object));
}

function readFrom(entity: object, key: string | symbol): unknown {
  return key === 'toJSON' ? undefined : Reflect.get(entity, key);
}

function getterOf(owner: object, key: string | symbol): object | undefined {
  return Reflect.getOwnPropertyDescriptor(owner, key)?.get;
}
