// eslint-disable-next-line import-x/no-namespace -- Only its type is imported.
import type * as Angular from '@angular/compiler';
import type TS from 'typescript';

/** What `@angular/compiler` exports. */
export type AngularCompiler = typeof Angular;

/** The two packages that read an app's source. */
export interface Compilers {
  readonly typescript: typeof TS;
  readonly angular: AngularCompiler;
}

/** TypeScript. It is the app's own where possible, so it is known only at run time, and no file imports it. */
export let ts: typeof TS;

/** Angular's compiler, likewise. */
export let ng: AngularCompiler;

/** Chooses the compilers for all that follows. */
export function useCompilers({ typescript, angular }: Compilers): void {
  ts = typescript;
  ng = angular;
}
