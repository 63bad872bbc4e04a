// An annotation and a strict comparison need the very class. Each is a tie: the errors that it meets
// must move in the same run as its own import.
import type { NodePath } from '@babel/traverse';
import { placeOf } from '../../read/remark-on';
import type { Reaches } from '../obstacles/reach';
import { canBecomeError, isAnnotation } from '../readers/annotations';
import { isOwner, METHODS } from '../readers/methods';
import { calleeName } from '../syntax';
import type { Import, Use } from '../uses/use';
import { makersOf, type Cure, type Holder, type Moves } from './holder';

const COMPARES_CLASSES = /^(?:toStrictEqual|deepStrictEqual)$/;

export class Ties {
  private readonly byImport = new Map<Import, Use[]>();

  /** @param widened The annotations that this run turns into `Error`. */
  constructor(
    private readonly moves: Moves,
    private readonly widened: Use[],
    private readonly reachOf: (file: string) => Reaches,
  ) {}

  /** The ties of an import that stays, and those of the moving imports that its errors meet. */
  *holdersFor(staying: Import): Generator<Holder> {
    const isAlike = (origin: Import): boolean =>
      origin.library === staying.library && origin.entry === staying.entry;
    for (const tie of this.of(staying)) {
      const what = isAnnotation(tie)
        ? 'has the class as a type'
        : 'compares with an error of the class';
      const holds = (origin: Import): boolean => isAlike(origin) && this.meets(tie, origin);
      yield { place: placeOf(tie.path), what, cure: cureOf(tie), holds };
    }
    for (const origin of [...this.moves.keys()].filter(isAlike)) {
      const tie = this.of(origin).find(
        (use) => this.meets(use, staying) && this.reachOf(use.source.path)(staying.source.path),
      );
      if (!tie) continue;
      const what = `makes errors that this file ${isAnnotation(tie) ? 'has a type for' : 'compares with its own'}`;
      const holds = (other: Import): boolean => other === origin;
      yield { place: placeOf(staying.specifier), what, cure: cureOf(tie), holds, isCertain: true };
    }
  }

  private of(origin: Import): Use[] {
    const isTie = (use: Use): boolean =>
      isAnnotation(use)
        ? METHODS.some((method) => isOwner(use, method)) && !this.widened.includes(use)
        : use.kind === 'construct' && isCompared(use.path.parentPath as NodePath);
    const ties = this.byImport.get(origin) ?? origin.uses.filter(isTie);
    this.byImport.set(origin, ties);
    return ties;
  }

  private meets(tie: Use, origin: Import): boolean {
    const makes = makersOf(origin).length > 0;
    if (!isAnnotation(tie)) return makes;
    const isTyped = [origin, ...origin.uses].some(({ source }) => source.isTypeScript);
    return isTyped && (makes || this.of(origin).length > 0);
  }
}

function cureOf(tie: Use): Cure {
  return isAnnotation(tie) && canBecomeError(tie) ? 'readers' : 'together';
}

function isCompared({ listKey, parent }: NodePath): boolean {
  return listKey === 'arguments' && COMPARES_CLASSES.test(calleeName(parent));
}
