import type { ValuesOf } from 'url-ast-angular';
import { backOffice } from '../app.urls';

type ListValues = ValuesOf<typeof backOffice>;

/** The history state of a link that opens an order. It outlives a reload, and comes back on Forward. */
export interface OpenedFrom {
  /** The list that the entry before this one shows. */
  readonly openedFrom: string;
}

/** The state for a link that is followed from this list. */
export function openedFrom(list: ListValues): OpenedFrom {
  return { openedFrom: backOffice.href({ ...list, order: undefined }) };
}

/** Whether Back leads to the list under the dialog. It does not after a shared address, or a link that also set a filter. */
export function wasOpenedFrom(list: ListValues, historyState: unknown): boolean {
  return (historyState as Partial<OpenedFrom> | null)?.openedFrom === openedFrom(list).openedFrom;
}
