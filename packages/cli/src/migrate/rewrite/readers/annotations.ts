import * as t from '@babel/types';
import type { Reader } from '../../analyse/readers/find';
import type { Use } from '../../analyse/uses/use';
import { review } from '../../read/remark-on';
import { replace } from '../../read/source';
import { inBraces } from '../style';

/** Turns `err: VError` into `err: Error`. A guard in the file may still name a member that Error lacks. */
export function widenAnnotation({ path, source }: Use, readers: Reader[]): void {
  const guards = readers.filter((reader) => reader.source === source && reader.kind !== 'call');
  const members = [...new Set(guards.map(({ method }) => `${method}?: unknown`))];
  const needsMembers = members.length > 0 && t.isTSTypeReference(path.parent);
  const type = needsMembers ? `Error & ${inBraces(source, members.join('; '))}` : 'Error';
  const isElement = needsMembers && t.isTSArrayType(path.parentPath?.parent);
  review('annotation', path.parentPath?.parentPath?.parentPath ?? path);
  replace(path, isElement ? `(${type})` : type);
}
