import { relativePath } from '../../project/files';
import type { Flows } from '../flow/flows';
import type { Use } from '../flow/values';
import type { Obstacle, Report } from '../report/report';
import { plainFormOf } from './construction';
import { findDependence } from './dependence';
import { nativeVErrorUses } from './remove-verror';

/** Lists the uses of verror that stay on /native, each with its reason. */
export function reportRemainder(flows: Flows, report: Report): void {
  const uses = nativeVErrorUses(flows);
  const dependence = uses.some(({ kind }) => kind === 'construct') && findDependence(flows);
  let blanket: Obstacle | undefined;
  if (dependence) {
    const { source, path, what } = dependence;
    report.leave(source, path, {
      reason: `it ${what}, which keeps every construction on /native`,
      advice: 'Go by a `code` or the cause here, and run migrate again.',
    });
    const file = relativePath(process.cwd(), source.path);
    blanket = {
      reason: `${file} ${what}, so a plain Error could change what the program does`,
      advice: 'Mend that site first.',
    };
  }
  for (const use of uses) {
    const obstacle = (use.kind === 'construct' && blanket) || obstacleToPlain(use);
    if (obstacle) report.leave(use.source, use.path, obstacle);
  }
}

function obstacleToPlain(use: Use): Obstacle | undefined {
  if (use.kind === 'construct') {
    const form = plainFormOf(use);
    return typeof form === 'string' ? undefined : form;
  }
  if (use.kind === 'extend')
    return {
      reason: 'a subclass of verror has no plain form',
      advice: 'Extend Error by hand, or keep /native.',
    };
  if (use.kind !== 'helper') return undefined;
  return {
    reason: `\`VError.${use.member}()\` has no built-in that always answers the same`,
    advice: 'Keep /native, or use the readers of @causeway/core.',
  };
}
