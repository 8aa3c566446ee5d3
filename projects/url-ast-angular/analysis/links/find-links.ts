import type { AST } from '@angular/compiler';
import type TS from 'typescript';
import { ng, ts } from '../compilers';
import type { Scope } from '../evaluation/scope';
import { siteOf } from '../site';
import { decorationOf } from '../source/classes';
import type { Source } from '../source/source';
import {
  calleeNameOf,
  classAround,
  holderOf,
  isAccess,
  isWithin,
  keyOf,
  nameOf,
  receiverOf,
  unwrapped,
} from '../source/syntax';
import { Target } from '../targets/target';
import type { Components } from '../templates/components';
import { isCall, isRead } from '../templates/expressions';
import { InjectedRoute } from '../values/router-values';
import { BROKEN_FILE, mapOptions, Unknown, type Value } from '../values/value';
import { isIngredient } from './ingredient';
import { linkMadeBy, type Link } from './link';
import { mayOpenWindow, withUnfollowedTrees } from './not-followed';
import { TemplateLinks } from './template-links';

const ROUTER_METHODS = ['navigate', 'navigateByUrl', 'createUrlTree', 'parseUrl', 'createUrlTreeFromSnapshot'];
const TYPED_CALLS = ['href', 'urlTree', 'toCommands', 'absoluteHref'];

/** Every link in an app's code and templates. Redirects are not among them. */
export function findLinks(scope: Scope, components: Components): Link[] {
  const { source } = scope;
  const names = new Set([...ROUTER_METHODS, ...TYPED_CALLS, ...linkFunctionNames(source)]);
  const inCode = source.callsOf(...names).flatMap((call) => linkOfCall(call, scope) ?? []);
  const inTemplates = components.templates.flatMap((template) => {
    const links = new TemplateLinks(template, scope, components);
    const calls = template.calls.filter(({ node }) => mayBeLink(node, names));
    return [
      ...template.linkElements.map((one) => links.ofElement(one)),
      ...calls.flatMap((one) => links.ofCall(one) ?? []),
    ];
  });

  return withUnfollowedTrees([...inCode, ...inTemplates]);
}

/** Some links without those that are written within another, since `navigateByUrl(product.href())` is one link. */
export function outermost<One extends Link>(links: readonly One[]): One[] {
  const nested = new Set(
    links.flatMap((link) => link.values.map(({ origin }) => origin).filter((origin) => isWrittenIn(link, origin))),
  );
  return links.filter(({ node }) => !nested.has(node));
}

/** The names of the fields and variables that hold what `injectLink` or `injectSwitch` gives. */
function linkFunctionNames(source: Source): string[] {
  return source.callsOf('injectLink', 'injectSwitch').flatMap((call) => {
    const holder = holderOf(call);
    const target = ts.isBinaryExpression(holder) ? unwrapped(holder.left) : holder;
    return (isAccess(target) ? keyOf(target) : nameOf(target)) ?? [];
  });
}

function mayBeLink(node: AST, names: ReadonlySet<string>): boolean {
  if (node instanceof ng.BindingPipe) return node.name === 'link' || node.name === 'commands';
  return isCall(node) && isRead(node.receiver) && names.has(node.receiver.name);
}

function linkOfCall(call: TS.CallExpression, scope: Scope): Link | undefined {
  if (!calleeNameOf(call)?.startsWith('navigate') && isIngredient(call)) return undefined;
  const callee = unwrapped(call.expression);
  const place = {
    site: siteOf(ts.isPropertyAccessExpression(callee) ? callee.name : call),
    node: call,
    isInTemplate: false,
  };
  const value = scope.evaluate(call);
  const link = linkMadeBy(place, value);
  if (link) {
    const targets = scope.source.isBroken(call) ? new Unknown(BROKEN_FILE) : onPageOf(call, link.targets);
    return { ...link, targets, notFollowed: mayOpenWindow(call) ? 'it is opened in a new window' : undefined };
  }
  const isRouterByName = value instanceof Unknown && /router$/i.test(receiverOf(call)?.getText() ?? '');
  return isRouterByName
    ? { ...place, values: [], targets: new Unknown('it is not sure to be a call of the router') }
    : undefined;
}

/** `navigate([])` stays on the page that is shown, which in a component is that component's. */
function onPageOf(call: TS.CallExpression, targets: Value): Value {
  const owner = classAround(call);
  if (!owner || !decorationOf(owner, 'Component')) return targets;
  return mapOptions(targets, (target) =>
    target instanceof Target && target.parts.needsNoRoute
      ? new Target({ ...target.parts, start: target.parts.start ?? new InjectedRoute(owner) })
      : target,
  );
}

function isWrittenIn({ node, isInTemplate }: Link, origin: object | undefined): boolean {
  if (origin === undefined || origin === node) return false;
  return isInTemplate ? origin instanceof ng.AST : isWithin(origin as TS.Node, node as TS.Node);
}
