/** Defines a property as the language defines `message` and `cause`: writable, not enumerable. */
export function defineHidden(target: object, key: PropertyKey, value: unknown): void {
  const descriptor = { value, writable: true, enumerable: false, configurable: true };
  Object.defineProperty(target, key, descriptor);
}

/** Defines what an assignment would, whatever is inherited: a setter, a frozen value or `__proto__`. */
export function defineField(target: object, key: PropertyKey, value: unknown): void {
  const descriptor = { value, writable: true, enumerable: true, configurable: true };
  Object.defineProperty(target, key, descriptor);
}

/** Pins the name of a function, which errors print and a user's minifier would change. */
export function keepName<Named extends { name: string }>(named: Named, name: string): Named {
  return Object.defineProperty(named, 'name', { value: name });
}

/** What Node's `util.inherits` does. */
export function inherit(child: { prototype: object }, parent: { prototype: object }): void {
  defineHidden(child, 'super_', parent);
  Object.setPrototypeOf(child.prototype, parent.prototype);
}
