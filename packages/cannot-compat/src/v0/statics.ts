import type Public from '../../types/v0';
import { parseFrame } from './location';
import type { Library } from './state';
import { reportUnhandled, startTimer } from './unhandled';

/** The functions are assigned one by one to stay nameless, as cannot's are. */
export function addStatics(Cannot: Library, settings: Public.Settings): void {
  const {
    stackActive = true,
    stackDefault = false,
    exitStack = false,
    extendObject = true,
    automaticHandle = true,
  } = settings;

  Object.assign(Cannot, {
    _count: 0,
    _unhandled: [],
    _all: {},
    _timeout: settings.timeout || 3000,
    prefix: settings.prefix || 'cannot',
    stackActive,
    stackDefault,
    exitStack,
    object: settings.object || 'I',
    extendObject,
    catchMethodName: settings.catchMethodName || 'inform',
    automaticHandle,
  });

  // Unlike version 2's, it keeps a trailing underscore.
  Cannot.codify = function (text) {
    return text.replace(/[^\da-z]{1,100}/gi, '_').toLowerCase();
  };
  Cannot.parseTraceLine = function (line) {
    return parseFrame(line);
  };
  Cannot._unhandledToString = function (withStack) {
    return reportUnhandled(Cannot, withStack);
  };
  Cannot._setTimeout = function (delay) {
    startTimer(Cannot, delay);
  };
  Cannot.createHook = function (hook) {
    (this._createHooks ||= []).push(hook);
  };
}
