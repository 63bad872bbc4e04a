// The seam for what only Node has. The browser build replaces this file with ./browser.
// Modules load on first use, so that a program that never needs them doesn't pay for them.
/* eslint-disable @typescript-eslint/no-require-imports */
import type { AssertionDetails } from './assertion';

type Util = typeof import('node:util');
type Assert = typeof import('node:assert');

let util: Util | undefined;

function loadUtil(): Util {
  return (util ??= require('util') as Util);
}

export function inspect(value: unknown, depth: number): string {
  return loadUtil().inspect(value, false, depth);
}

export function format(...args: unknown[]): string {
  return loadUtil().format(...args);
}

export function assertionError(details: AssertionDetails): Error {
  const { AssertionError } = require('assert') as Assert;
  const error = new AssertionError({ ...details, stackStartFn: assertionError });
  return Object.assign(error, { generatedMessage: Boolean(details.generatedMessage) });
}

export function environmentVariable(name: string): string | undefined {
  return process.env[name];
}

export function nextTick(callback: () => void): void {
  process.nextTick(callback);
}

export function onExit(listener: (exitCode: number) => void): void {
  process.on('exit', listener);
}
