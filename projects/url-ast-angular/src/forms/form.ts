import type { Signal } from '@angular/core';
import type { Observable } from 'rxjs';
import type { UrlIssue } from 'url-ast-angular/core';
import type { Field, Values } from '../core';
import type { WriteRequest } from '../writer/write';

/** The query values and the fragment as a form holds them. */
export interface Form {
  /** The fields that it holds, without a prefix. It is reactive. */
  fields(): readonly Field[];
  /** What the form shows for each name. Each is reactive. */
  readonly shown: Readonly<Record<string, () => unknown>>;
  readonly issues: Signal<readonly UrlIssue[]>;
  /** Every write of the app, as it is made. */
  readonly requests: Observable<WriteRequest>;
  /** Whether it has any values to show. It is reactive. */
  isReadable(): boolean;
  /** What the form shows for a name. Unless it is a draft, it is a new copy that may be changed in place. */
  copyOf(name: string): unknown;
  /** The names that a request sets or resets. */
  namesIn(request: WriteRequest): string[];
  /** Takes what a form gave, and writes what has changed and can be written. It never throws over a value. */
  set(values: Values): void;
}
