// What the originals take from Node, with a small stand-in for each where there is no Node.
import { fromNode, nodeProcess } from './node';
import { simpleFormat } from './simple-format';
import { simpleInspect } from './simple-inspect';

let nodeInspect: typeof import('node:util').inspect | undefined;
let nodeFormat: typeof import('node:util').format | undefined;

export function inspect(value: unknown, depth: number): string {
  nodeInspect ??= fromNode('util', 'inspect');
  return nodeInspect ? nodeInspect(value, false, depth) : simpleInspect(value, depth);
}

export function format(...args: unknown[]): string {
  nodeFormat ??= fromNode('util', 'format');
  return (nodeFormat ?? simpleFormat)(...args);
}

export function environmentVariable(name: string): string | undefined {
  return nodeProcess()?.env[name];
}

export function nextTick(callback: () => void): void {
  (nodeProcess()?.nextTick ?? queueMicrotask)(callback);
}

/** A page has no exit code to fail with, so there the listener is never called. */
export function onExit(listener: (exitCode: number) => void): void {
  nodeProcess()?.on('exit', listener);
}
