// Asks TypeScript whether an expression is a value. Only the shapes are named here, so nothing needs importing.
// A value is known by the type of its Symbol.toStringTag, so the rules hold for every type and every entry point.
import type { Rule } from 'eslint';

export interface Type {
  isUnion(): boolean;
  /** Set on an instance of a generic class or interface. */
  readonly target?: Type;
  readonly types?: readonly Type[];
  getSymbol(): { readonly name: string } | undefined;
  getNumberIndexType(): Type | undefined;
  getStringIndexType(): Type | undefined;
  getCallSignatures(): readonly Signature[];
  getConstructSignatures(): readonly Signature[];
}

export interface Signature {
  getParameters(): readonly object[];
  getReturnType(): Type;
}

interface Checker {
  getApparentType(type: Type): Type;
  getPropertiesOfType(type: Type): readonly { readonly name: string; readonly declarations?: readonly unknown[] }[];
  getTypeOfSymbol(symbol: object): Type;
  getTypeArguments(type: Type): readonly Type[];
  typeToString(type: Type): string;
}

interface Services {
  readonly program?: { getTypeChecker(): Checker } | null;
  getTypeAtLocation(node: object): Type;
}

const VALUE_TAG = /^["`]centime\./;
/** An enum's member is one object, and so is a currency. */
const SINGLETON_TAG = /^["`]centime\.(?:enum\.|Currency")/;
const KEYED_COLLECTIONS = /* @__PURE__ */ new Set(['Map', 'ReadonlyMap', 'Set', 'ReadonlySet']);
/** What a primitive appears as. */
const WRAPPERS = /* @__PURE__ */ new Set(['String', 'Number', 'Boolean']);
export const MAX_SEARCH_DEPTH = 8;
/** What a codec's `Tagged` has only for the compiler. */
const PHANTOM_PROPERTY = '~type';

/** What the rules ask about the types in one file. */
export class ValueTypes {
  declare private readonly services: Services;
  declare private readonly checker: Checker;

  constructor(context: Rule.RuleContext) {
    const services = context.sourceCode.parserServices as Services | undefined;
    const checker = services?.program?.getTypeChecker();
    if (!services || !checker) {
      throw new Error(`${context.id} needs type information. Use typescript-eslint's parser with projectService.`);
    }
    this.services = services;
    this.checker = checker;
  }

  of(node: object): Type {
    return this.services.getTypeAtLocation(node);
  }

  parametersOf(signature: Signature): Type[] {
    return signature.getParameters().map((parameter) => this.checker.getTypeOfSymbol(parameter));
  }

  /** Whether the type can be a value. */
  isValue(type: Type | undefined): boolean {
    return this.membersOf(type).some((member) => VALUE_TAG.test(this.tagOf(member)));
  }

  /** Whether the type can be a value that is equal to another without being the same object. */
  lacksIdentity(type: Type | undefined): boolean {
    return this.membersOf(type).some((member) => VALUE_TAG.test(this.tagOf(member)) && !this.isSingleton(member));
  }

  /** The types of the items, if the type is an array or a tuple. */
  itemsOf(type: Type): Type[] {
    return this.membersOf(type).flatMap((member) => member.getNumberIndexType() ?? []);
  }

  /** The types of the keys, if the type is a Map or a Set. The weak ones are meant to go by identity. */
  keysOf(type: Type): Type[] {
    return this.membersOf(type).flatMap((member) =>
      isKeyed(member) ? this.checker.getTypeArguments(member).slice(0, 1) : [],
    );
  }

  /** Whether there can be a value anywhere in data of this type. */
  reachesValue(type: Type): boolean {
    const seen = new Set<Type>();
    let level = [type];
    for (let depth = 0; depth <= MAX_SEARCH_DEPTH && level.length > 0; depth++) {
      const unseen = [...new Set(level.flatMap((part) => this.membersOf(part)))].filter((part) => !seen.has(part));
      if (unseen.some((part) => this.isValue(part))) return true;
      for (const part of unseen) seen.add(part);
      level = unseen.flatMap((part) => this.partsOf(part));
    }
    return false;
  }

  /** The names of the properties that nobody wrote down, such as the columns that `embed` works out. */
  computedPropertiesOf(type: Type): string[] {
    const properties = this.checker.getPropertiesOfType(type);
    return properties.filter(({ declarations }) => !declarations?.length).map(({ name }) => name);
  }

  /** The types of the properties, by name. Of a union it takes every member's, and a primitive has none. */
  propertiesOf(type: Type): Map<string, Type> {
    const objects = this.membersOf(type).filter((member) => !WRAPPERS.has(member.getSymbol()?.name ?? ''));
    const properties = objects.flatMap((member) => this.checker.getPropertiesOfType(member));
    return new Map(properties.map((property) => [property.name, this.checker.getTypeOfSymbol(property)]));
  }

  /** The type arguments of an instance of a generic class or interface. */
  argumentsOf(type: Type): Type[] {
    return this.membersOf(type).flatMap((member) => (member.target ? this.checker.getTypeArguments(member) : []));
  }

  /** What may be the rows of a query builder: its type arguments, and their properties. */
  tablesOf(builder: Type): Type[] {
    const given = this.argumentsOf(builder);
    const properties = given.flatMap((type) => this.checker.getPropertiesOfType(type));
    return [...given, ...properties.map((property) => this.checker.getTypeOfSymbol(property))];
  }

  private partsOf(type: Type): readonly Type[] {
    if (type.getCallSignatures().length > 0 || type.getConstructSignatures().length > 0) return [];
    if (isKeyed(type) || type.getSymbol()?.name === 'Promise') return this.checker.getTypeArguments(type);
    const items = type.getNumberIndexType() ?? type.getStringIndexType();
    const present = this.checker.getPropertiesOfType(type).filter(({ name }) => name !== PHANTOM_PROPERTY);
    const properties = present.map((property) => this.checker.getTypeOfSymbol(property));
    return items ? [items, ...properties] : properties;
  }

  /** The members of a union, or else the type itself. A type parameter stands for its constraint. */
  private membersOf(type: Type | undefined): Type[] {
    if (!type) return [];
    const apparent = this.checker.getApparentType(type);
    return apparent.isUnion() ? (apparent.types ?? []).flatMap((member) => this.membersOf(member)) : [apparent];
  }

  /** The type of `Symbol.toStringTag`, as TypeScript prints it. */
  private tagOf(type: Type): string {
    const tag = this.checker.getPropertiesOfType(type).find(({ name }) => name.startsWith('__@toStringTag'));
    return tag ? this.checker.typeToString(this.checker.getTypeOfSymbol(tag)) : '';
  }

  private isSingleton(type: Type): boolean {
    const tag = this.tagOf(type);
    if (!tag.includes('centime.refined.')) return SINGLETON_TAG.test(tag);
    // The tag of a refined type does not say its kind, but only an enum has these and lacks a record's `with`.
    const names = this.checker.getPropertiesOfType(type).map(({ name }) => name);
    return ['match', 'name', 'value'].every((name) => names.includes(name)) && !names.includes('with');
  }
}

function isKeyed(type: Type): boolean {
  return KEYED_COLLECTIONS.has(type.getSymbol()?.name ?? '');
}
