// `cannot` and `inform`, which every object gets.
import { assign, hasOwn, nextTick, trySet } from '@causeway/core/internal';
import type Public from '../../types/v0';
import type { Library, State } from './state';

type Table = Record<string, Public.Listener[]>;
type Listeners = Public.Listener[] & { actions: Table; actionSubjects: Table };

interface Host {
  __cannotListener?: Listeners;
  __cannot(instance: unknown, error: State): void;
  cannot(action: string, subject: string): State;
}

export function extendObjects(Cannot: Library): void {
  function cannot(this: Host, action: string, subject: string, reason: unknown): State {
    const error = new Cannot(action, subject, reason, true);
    if (this.constructor.name) trySet(error, 'object', this.constructor.name);
    trySet(error, 'context', this);
    for (const host of [this, this.constructor as unknown as Host]) host.__cannot(this, error);
    return error;
  }

  function inform(this: Host, first: unknown, second: unknown, third: unknown): void {
    const all: Listeners = (this.__cannotListener ||= Object.assign([], {
      actions: {},
      actionSubjects: {},
    }));
    const { codify } = Cannot;
    if (typeof first === 'function') {
      all.push(first as Public.Listener);
    } else if (typeof first === 'string' && typeof second === 'function') {
      addListener(all.actions, codify(first), second);
    } else if (
      typeof first === 'string' &&
      typeof second === 'string' &&
      typeof third === 'function'
    ) {
      addListener(all.actionSubjects, codify(first) + codify(second), third);
    } else {
      throw this.cannot('inform about', 'exceptions').because('argument combination is unknown');
    }
  }

  // The original leaks this one as a global, whatever the settings say.
  (globalThis as unknown as Host).__cannot = __cannot;
  if (Cannot.extendObject !== true || (Object.prototype as Partial<Host>).cannot) return;
  Object.defineProperties(Object.prototype, {
    cannot: { value: cannot },
    __cannot: { value: __cannot },
    [Cannot.catchMethodName]: { value: inform },
  });
}

function addListener(table: Table, key: string, listener: unknown): void {
  if (!hasOwn(table, key)) assign(table, key, []);
  table[key]?.push(listener as Public.Listener);
}

// Reading `action` marks the error as handled, so any listener at all does that.
function __cannot(this: Host, instance: unknown, error: State): void {
  const all = this.__cannotListener;
  if (!all) return;
  const under = (table: Table, key: string): Public.Listener[] =>
    hasOwn(table, key) ? (table[key] as Public.Listener[]) : [];
  const listeners = [
    ...all,
    ...under(all.actions, error.action),
    ...under(all.actionSubjects, error.action + error.subject),
  ];
  for (const listener of listeners) nextTick(listener.bind(this, error, instance));
}
