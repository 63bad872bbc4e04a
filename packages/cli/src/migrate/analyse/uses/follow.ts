// Follows a value from where a file imports it, through variables and members, to where it is used.
import type { Binding, NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import { childOf } from '../../read/parse';
import { sourceOf } from '../../read/source';
import { calleeName, isMember, isTypeWrapper, memberName, nameOf } from '../syntax';
import { classify, isOldStyleAccess } from './classify';
import { WHOLE_MODULE, type Exports, type Use, type UseKind, type Value } from './use';

// What compilers wrap a `require` in. `.default` of the result is the module again.
const INTEROP_HELPER = /^_+(?:import(?:Default|Star)|interopRequire(?:Default|Wildcard)|toESM)$/;

export class Follower {
  readonly uses = new Map<t.Node, Use>();
  readonly exports: Exports = new Map();
  /** The variables that hold something from a library. */
  readonly bindings = new Map<Binding, Value>();

  /** Starts at the string that names a module, whose exports are `value`. */
  fromSpecifier({ parentPath }: NodePath, value: Value): void {
    const statement = parentPath as NodePath;
    const { node } = statement;
    if (t.isCallExpression(node)) {
      if (!t.isImport(node.callee)) this.follow(statement, value);
      else if (t.isAwaitExpression(statement.parent))
        this.follow(statement.parentPath as NodePath, value);
      else this.record(statement, value, 'escape');
    } else if (t.isTSExternalModuleReference(node)) {
      this.follow(statement, value);
    } else if (t.isTSImportType(node)) {
      if (node.qualifier) this.followName(childOf(statement, 'qualifier'), value);
    } else if (t.isExportAllDeclaration(node)) {
      this.export(WHOLE_MODULE, value);
    } else if (t.isImportDeclaration(node)) {
      for (const specifier of node.specifiers)
        this.bind(statement, specifier.local, pick(value, specifier));
    } else if (t.isExportNamedDeclaration(node)) {
      for (const specifier of node.specifiers)
        this.export(nameOf(specifier.exported), pick(value, specifier));
    }
  }

  /** Takes the first name of `A.B.C`, and follows that. */
  private followName(name: NodePath, value: Value): void {
    if (name.isTSQualifiedName()) this.followName(name.get('left'), value);
    else this.follow(name, memberOf(value, nameOf(name.node) as string));
  }

  private follow(path: NodePath, value: Value | undefined): void {
    if (!value) return;
    const { key, listKey, parent } = path;
    const above = path.parentPath as NodePath;

    const isInterop = listKey === 'arguments' && INTEROP_HELPER.test(calleeName(parent));
    // Compilers write `(0, verror.VError)(...)`.
    const isLast = t.isSequenceExpression(parent) && key === parent.expressions.length - 1;
    if (isTypeWrapper(parent) || isInterop || isLast) return this.follow(above, value);
    if (key === 'left' && t.isTSQualifiedName(parent)) {
      const isType = !t.isTSTypeQuery(above.parent) && above.key !== 'left';
      return this.follow(above, memberOf(value, parent.right.name, isType));
    }
    if (key === 'object' && isMember(above) && !isOldStyleAccess(path)) {
      const name = t.isNumericLiteral(above.node.property)
        ? String(above.node.property.value)
        : memberName(above.node);
      if (name !== undefined) return this.follow(above, memberOf(value, name));
    }
    if (!this.store(path, value) && !t.isExpressionStatement(parent)) this.record(path, value);
  }

  /** Follows the value into a variable or an export, if that is where it goes. */
  private store(path: NodePath, value: Value): boolean {
    const { key, parent } = path;
    const above = path.parentPath as NodePath;
    if (key === 'init' && t.isVariableDeclarator(parent))
      return this.bindPattern(above, parent.id, value);
    if (t.isTSImportEqualsDeclaration(parent)) {
      if (parent.isExport) this.export(parent.id.name, value);
      return this.bind(above, parent.id, value);
    }
    if (t.isExportSpecifier(parent)) return this.export(nameOf(parent.exported), value);
    if (t.isExportDefaultDeclaration(parent)) return this.export('default', value);
    if (t.isTSExportAssignment(parent)) return this.export(WHOLE_MODULE, value);

    if (key === 'right' && t.isAssignmentExpression(parent, { operator: '=' })) {
      const name = exportNameOf(childOf(above, 'left'));
      const isStored =
        name === undefined ? this.bindPattern(above, parent.left, value) : this.export(name, value);
      if (isStored) this.follow(above, value);
      return isStored;
    }
    if (key !== 'value' || !t.isObjectProperty(parent)) return false;
    const owner = above.parentPath?.parentPath;
    const exported = owner?.isAssignmentExpression() && exportNameOf(owner.get('left'));
    return exported === WHOLE_MODULE && this.export(nameOf(parent.key, parent.computed), value);
  }

  private bindPattern(at: NodePath, pattern: t.Node, value: Value | undefined): boolean {
    if (t.isIdentifier(pattern)) return this.bind(at, pattern, value);
    if (!t.isObjectPattern(pattern)) return false;
    const results = pattern.properties.map((property) => {
      // The rest is followed, but it is a copy of all that the library lists.
      if (t.isRestElement(property)) {
        this.bindPattern(at, property.argument, value);
        return false;
      }
      const name = nameOf(property.key, property.computed);
      const member = value && name !== undefined ? memberOf(value, name) : undefined;
      return name !== undefined && (!member || this.bindPattern(at, property.value, member));
    });
    return results.every(Boolean);
  }

  /** Only a variable that is given one value in its life can be followed. */
  private bind(at: NodePath, { name }: t.Identifier, value: Value | undefined): boolean {
    const binding = at.scope.getBinding(name);
    if (!binding) return false;
    const { path: declaration, constantViolations, kind } = binding;
    const startsEmpty = declaration.isVariableDeclarator() && !declaration.node.init;
    if (kind === 'param' || constantViolations.length > (startsEmpty ? 1 : 0)) return false;
    if (!value || this.bindings.has(binding)) return true;

    this.bindings.set(binding, value);
    for (const reference of binding.referencePaths) {
      // Babel counts `export const a = ...` as a reference to `a`.
      if (reference.isExportNamedDeclaration()) this.export(name, value);
      else if (!reference.isExportDefaultDeclaration()) this.follow(reference, value);
    }
    return true;
  }

  private export(name: string | undefined, value: Value | undefined): boolean {
    if (name === undefined || !value) return false;
    if (name === WHOLE_MODULE && value instanceof Map)
      value.forEach((inner, key) => this.exports.set(key, inner));
    else this.exports.set(name, value);
    return true;
  }

  private record(path: NodePath, value: Value, kind?: UseKind): void {
    // A local module that is called is whatever it exports as a whole.
    const used = value instanceof Map ? value.get(WHOLE_MODULE) : value;
    if (!used || used instanceof Map) return;
    const use = { ...used, kind: kind ?? classify(path, used), source: sourceOf(path), path };
    if (used.isModule) used.origin.exports.add(WHOLE_MODULE);
    this.uses.set(path.node, use);
    if (!used.isSubclass) used.origin.uses.push(use);
    else if (use.kind === 'extend') used.origin.heirs.push(use);
    if (use.kind === 'extend' && used.origin.library.name === 'verror') this.followSubclass(use);
  }

  private followSubclass(use: Use): void {
    const path = use.path.parentPath as NodePath<t.Class>;
    const { id } = path.node;
    const value = { origin: use.origin, member: use.member, isSubclass: true };
    if (t.isExportDefaultDeclaration(path.parent)) this.export('default', value);
    if (id) this.bind(path.isClassDeclaration() ? (path.parentPath as NodePath) : path, id, value);
    if (path.isClassExpression()) this.follow(path, value);
  }
}

/** What an import or export takes: a name, the default or the namespace. */
function pick(value: Value, specifier: t.Node): Value | undefined {
  // The default of a CommonJS module is all of it.
  if (t.isImportDefaultSpecifier(specifier)) return memberOf(value, 'default') ?? value;
  if (t.isImportSpecifier(specifier)) return memberOf(value, nameOf(specifier.imported) as string);
  return t.isExportSpecifier(specifier) ? memberOf(value, specifier.local.name) : value;
}

/** What `value.name` is, if that still comes from a library. Its import notes the name. */
function memberOf(value: Value, name: string, isType = false): Value | undefined {
  if (value instanceof Map) {
    const whole = value.get(WHOLE_MODULE);
    return value.get(name) ?? (whole && memberOf(whole, name, isType));
  }
  const { origin, member, isModule } = value;
  if (isModule) origin.exports.add(name);
  else origin.statics.add(isType ? `type ${name}` : name);
  const isSelf =
    member === '' &&
    (name === 'default' || (name === 'VError' && origin.library.name === 'verror'));
  const path = member ? `${member}.${name}` : name;
  return { ...value, isModule: false, member: isSelf ? '' : path };
}

/** The export that `exports.a`, `module.exports.a` or `module.exports` stands for. */
function exportNameOf(target: NodePath): string | undefined {
  if (!isMember(target)) return undefined;
  const isModuleExports = (node: t.Node): boolean =>
    t.matchesPattern(node, 'module.exports') && !target.scope.getBinding('module');
  const { object } = target.node;
  if (isModuleExports(target.node)) return WHOLE_MODULE;
  const isExports =
    isModuleExports(object) ||
    (t.isIdentifier(object, { name: 'exports' }) && !target.scope.getBinding('exports'));
  return isExports ? memberName(target.node) : undefined;
}
