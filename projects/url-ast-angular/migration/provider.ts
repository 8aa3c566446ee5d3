import type TS from 'typescript';
import { ts } from '../analysis/compilers';
import type { Scope } from '../analysis/evaluation/scope';
import { modulesBringing, ROUTER_PROVIDERS, routerCalls } from '../analysis/routes/router-calls';
import { calleeNameOf, decoratorsOf, expressionOf, holderOf, propertyOf } from '../analysis/source/syntax';
import { pastComments } from './editing/comments';
import type { Editor } from './editing/editor';
import { LIBRARY } from './editing/imports';
import { appendTo } from './editing/lists';

const PROVIDER = 'provideTypedUrls';

/** What to tell a user whose app has no place that is sure to be right. */
export const ADD_PROVIDER_BY_HAND = `Add ${PROVIDER}() from '${LIBRARY}' to the providers that have the router. No such list was found.`;

/** What to tell a user whose app has been given the provider. */
export const PROVIDER_WAS_ADDED = [
  `${PROVIDER}() was added beside the router. It changes what becomes of some URLs:`,
  '  A URL that the router would cut short, such as /shop?q=50%off, is read whole.',
  '  A mistyped path of a typed route, such as /Owners/7, goes to its page, and no longer to the 404.',
  '  On a server, a URL that a typed route refuses has the status 404.',
];

/** Whether the app had the provider, was given it, or has no place for it. */
export type ProviderOutcome = 'present' | 'added' | 'noPlace';

/** Where the provider goes: after an item of a list of providers, or among the `providers` of an `@NgModule`. */
type Place =
  | { readonly after: TS.Node; readonly list: TS.ArrayLiteralExpression }
  | { readonly module: TS.ObjectLiteralExpression };

/**
 * Puts `provideTypedUrls()` beside the app's router, unless the app has it.
 * @param mayChange - Whether a file may be changed.
 */
export function addProvider(scope: Scope, editor: Editor, mayChange: (file: string) => boolean): ProviderOutcome {
  if (scope.source.callsOf(PROVIDER).length > 0) return 'present';
  const byProvider = ROUTER_PROVIDERS.map((name) =>
    routerCalls(name, scope).flatMap((call) => placeFor(call, scope) ?? []),
  );
  const places = byProvider.find((some) => some.length > 0) ?? [];
  const byHolder = new Map(places.map((place) => ['list' in place ? place.list : place.module, place]));
  const open = [...byHolder].filter(([holder]) => mayChange(holder.getSourceFile().fileName));
  for (const [, place] of open) write(place, editor);
  return open.length > 0 ? 'added' : 'noPlace';
}

function placeFor(call: TS.CallExpression, scope: Scope): Place | undefined {
  if (calleeNameOf(call) !== 'forRoot') return placeInList(call);
  const isGroup = (node: TS.Node): boolean => ts.isCallExpression(node) && calleeNameOf(node) === 'importProvidersFrom';
  const group = ts.findAncestor(call, isGroup);
  return group ? placeInList(group) : placeInModule(call, scope);
}

function placeInList(node: TS.Node): Place | undefined {
  const holder = holderOf(node);
  if (ts.isConditionalExpression(holder)) return placeInList(holder);
  if (!ts.isArrayLiteralExpression(holder)) return undefined;
  return { list: holder, after: ts.findAncestor(node, ({ parent }) => parent === holder) as TS.Node };
}

/** Of the modules that bring the call, directly or by their imports, the one that the others import. */
function placeInModule(call: TS.CallExpression, scope: Scope): Place | undefined {
  const [nearest] = modulesBringing(call, scope).sort(
    (one, other) => one.brings.moduleCount - other.brings.moduleCount,
  );
  const [module] = nearest ? decoratorsOf(nearest.module.type).flatMap((decorator) => [...decorator.arguments]) : [];
  // A spread may bring `providers` too, and only one of the two would count.
  const isPlain = module && ts.isObjectLiteralExpression(module) && !module.properties.some(ts.isSpreadAssignment);
  return isPlain ? { module } : undefined;
}

function write(place: Place, editor: Editor): void {
  const { draft, imports, style } = editor.fileOf('list' in place ? place.list : place.module);
  const provider = `${imports.need(PROVIDER, LIBRARY)}()`;
  if ('list' in place) {
    const { list, after } = place;
    const next = list.elements[list.elements.findIndex((item) => item === after) + 1];
    if (!next) return appendTo(draft, list, [provider], style);
    const hasOwnLine = draft.startsLine(next.getStart()) && draft.startsLine(after.getStart());
    if (!hasOwnLine) return draft.insert(after.end, `, ${provider}`);
    return draft.insert(pastComments(draft, next.pos), `\n${draft.indentAt(after.getStart())}${provider},`);
  }

  const property = propertyOf(place.module, 'providers');
  const given = expressionOf(place.module, 'providers');
  if (!property || !given) return appendTo(draft, place.module, [`providers: [${provider}]`], style);
  if (ts.isArrayLiteralExpression(given)) return appendTo(draft, given, [provider], style);
  draft.insert(given.getStart(), ts.isShorthandPropertyAssignment(property) ? 'providers: [' : '[');
  draft.insert(given.end, `, ${provider}]`);
}
