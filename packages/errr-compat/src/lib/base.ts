import { assign, keepName, type Fields } from '@causeway/core/internal';
import { withDebugParams, withEarlierStack } from '../stack';
import type { BuiltError, Carried } from '../state';
import { addAccessors, forEachOwn, valueAt } from '../values';

class Builder {
  _setValues_: Fields;
  _allDebugParams_: unknown[];
  _debugParams_: Fields | undefined;
  _overrides_: Fields;
  _appendTo_: BuiltError[];

  constructor(fromError: Carried | undefined) {
    this._setValues_ = fromError?._setValues_ || {};
    this._allDebugParams_ = fromError?._allDebugParams_ || [];
    this._debugParams_ = fromError?._debugParams_ || undefined;
    this._overrides_ = fromError?._overrides_ || {};
    this._appendTo_ = [];
  }

  debug(params: unknown, shouldDebug?: boolean): this {
    const debugParams = (this._debugParams_ ||= {});
    if (shouldDebug === undefined || shouldDebug === true) {
      forEachOwn(params, (key, value) => assign(debugParams, key, value));
    }
    return this;
  }

  set(key: string, value: unknown, force?: boolean): this {
    remember(this, key, value, force);
    return this;
  }

  setAll(values: unknown, force?: boolean): this {
    forEachOwn(values, (key, value) => remember(this, key, value, force));
    return this;
  }

  appendTo(err: unknown): this {
    if (err) this._appendTo_.push(err as BuiltError);
    return this;
  }

  get(): BuiltError {
    return this._build_();
  }

  throw(): never {
    throw this._build_();
  }

  /** Subclasses supply the error. */
  _build_(given?: BuiltError): BuiltError {
    const error = given as BuiltError;
    // Also when nothing is added: that fixes the stack's header before a value can rename it.
    error.stack = withDebugParams(error.stack, this._debugParams_);
    for (const earlier of this._appendTo_) {
      error.stack = withEarlierStack(error.stack, earlier.stack);
      inheritValues(this, earlier);
    }
    collectDebugParams(this, error);
    forEachOwn(this._setValues_, (key, value) => assign(error, key, value));
    error._setValues_ = this._setValues_;
    addAccessors(error);
    return error;
  }
}

// Within one builder the first truthy value wins. `force` only counts against appended errors.
function remember(builder: Builder, key: string, value: unknown, force: unknown): void {
  const { _setValues_: values, _overrides_: overrides } = builder;
  assign(values, key, valueAt(values, key) || value);
  assign(overrides, key, valueAt(overrides, key) || force || false);
}

function inheritValues(builder: Builder, earlier: Carried): void {
  const { _setValues_: values, _overrides_: overrides } = builder;
  forEachOwn(earlier._setValues_, (key, value) => {
    assign(values, key, overrides[key] === true ? values[key] : value);
  });
}

function collectDebugParams(builder: Builder, error: Carried): void {
  // Copied once, because other errors may hold the list that is there.
  let list: unknown[] | undefined;
  for (const { _allDebugParams_: inherited } of builder._appendTo_) {
    if (inherited === undefined) continue;
    list ??= error._allDebugParams_ = [...(error._allDebugParams_ || [])];
    for (const params of [inherited].flat()) list.push(params);
  }
  const own = builder._debugParams_;
  if (own)
    error._allDebugParams_ = builder._allDebugParams_.concat(own, error._allDebugParams_ || []);
}

keepName(Builder, 'Error');

export default Builder;
