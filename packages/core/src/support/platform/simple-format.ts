import { stringify } from '../../format/json';
import { isObject } from '../object/shape';
import { simpleInspect } from './simple-inspect';

/** A small `util.format`. */
export function simpleFormat(...args: unknown[]): string {
  const [template] = args;
  if (typeof template === 'string' && args.length > 1) {
    args[0] = template.replace(/%[%Ocdfijos]/g, (directive) => {
      if (directive === '%%') return '%';
      return args.length > 1 ? formatOne(directive, args.splice(1, 1)[0]) : directive;
    });
  }
  return args.map((arg) => (typeof arg === 'string' ? arg : simpleInspect(arg, 2))).join(' ');
}

function formatOne(directive: string, value: unknown): string {
  switch (directive) {
    case '%s':
      return isPlainData(value) ? simpleInspect(value, 0) : String(value);
    case '%d':
      return String(Number(value));
    case '%i':
      return String(parseInt(String(value)));
    case '%f':
      return String(parseFloat(String(value)));
    case '%j':
      return stringify(value);
    case '%c':
      return '';
    default:
      return simpleInspect(value, 4);
  }
}

function isPlainData(value: unknown): boolean {
  if (!isObject(value)) return false;
  return (
    Array.isArray(value) ||
    value instanceof Date ||
    !value.toString ||
    value.toString === Object.prototype.toString
  );
}
