import type { Draft } from './editing/draft';
import type { TodoPlace } from './editing/todos';
import type { Skip } from './skip';

/** A route or a link that the run has looked at. */
export interface Item {
  readonly kind: 'route' | 'link';
  readonly draft: Draft;
  /** Where it stands in the old text. */
  readonly position: number;
  /** Where a comment on it can stand, if anywhere. */
  readonly todoPlace: () => TodoPlace | undefined;
  /** Moves it, or says why it stays. */
  readonly move: () => Skip | undefined;
}
