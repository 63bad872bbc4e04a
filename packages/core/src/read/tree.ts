import { isObject } from '../object/shape';
import { causeOf } from './cause-of';
import { MAX_LINKS } from './chain';
import { membersOf } from './members';

export interface TreeLink {
  link: unknown;
  /** Set when the link was reached as a member of a list, which is counted from one. */
  member?: { position: number; count: number };
}

/** Every error below `root` once, depth first: a link, then its members, then its cause. */
export function* walkTree(root: unknown): Generator<TreeLink> {
  const pending: TreeLink[] = [{ link: root }];
  const seen = new Set<unknown>();
  for (let visited = 0, next; visited < MAX_LINKS && (next = pending.pop()); visited++) {
    const { link } = next;
    if (seen.has(link)) continue;
    if (isObject(link)) seen.add(link);
    yield next;

    const cause = causeOf(link);
    const members = membersOf(link);
    if (cause !== undefined && !members.includes(cause)) pending.push({ link: cause });
    for (let position = members.length; position > 0; position--) {
      pending.push({ link: members[position - 1], member: { position, count: members.length } });
    }
  }
}
