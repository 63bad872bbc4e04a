import { isObject } from '../../support/object/shape';
import { causeOf } from '../cause-of';
import { MAX_LINKS } from '../chain';
import { memberListOf, membersAmong, suppressedBy } from '../link/members';

export interface TreeLink {
  link: unknown;
  /** The link that leads to this one. */
  parent?: unknown;
  /** How many lists lie between the root and this link. */
  depth: number;
  /** How the link was reached, unless as a cause: 'error 1 of 2', or 'suppressed'. */
  role?: string;
}

/** Every error below `root` once, depth first: a link, then its members, then its cause. */
export function* walkTree(root: unknown): Generator<TreeLink> {
  const pending: TreeLink[] = [{ link: root, depth: 0 }];
  const seen = new Set<unknown>();
  const seenLists = new Set<unknown>();
  for (let given = 0, next; given < MAX_LINKS && (next = pending.pop());) {
    const { link, depth } = next;
    if (seen.has(link)) continue;
    if (isObject(link)) seen.add(link);
    given++;
    yield next;

    // Many errors may share one list.
    const list = memberListOf(link);
    const members = list && !seenLists.has(list) ? membersAmong(link, list) : [];
    seenLists.add(list);
    const cause = causeOf(link);
    if (cause !== undefined && !members.includes(cause))
      pending.push({ link: cause, parent: link, depth });
    for (const [role, error] of suppressedBy(link).reverse())
      pending.push({ link: error, parent: link, depth: depth + 1, role });
    for (let position = members.length; position > 0; position--) {
      const role = `error ${position} of ${members.length}`;
      pending.push({ link: members[position - 1], parent: link, depth: depth + 1, role });
    }
  }
}
