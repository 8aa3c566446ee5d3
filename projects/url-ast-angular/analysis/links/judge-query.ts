import type { UrlIssue } from 'url-ast-angular/core';
import { ts } from '../compilers';
import { explainField, type Field } from '../core';
import type { End } from '../routes/follow';
import type { AppRoute } from '../routes/route';
import { refusalOf } from '../routes/take';
import { nameOf } from '../source/syntax';
import { Target } from '../targets/target';
import { isKnown, isNullish, memberOf, textOf } from '../values/operators';
import { untagged } from '../values/text';
import { List, optionsOf, Shape, type Value } from '../values/value';

/** A route with a fallback also refuses a bad query value. */
export function withQueryJudged(end: End, query: Value): End {
  const { routes } = end.trail;
  if (end.kind !== 'page' || routes.some(({ redirect }) => redirect)) return end;
  for (const [index, { path }] of routes.entries()) {
    const { fields = [], parent } = (path.isGuarded && path.template?.pattern) || {};
    const own = fields.filter(({ name }) => !parent?.fields.some((field) => field.name === name));
    const issue = own.map((field) => issueIn(query, field)).find(Boolean);
    if (issue)
      return { kind: 'refused', reason: refusalOf(issue), trail: { ...end.trail, routes: routes.slice(0, index + 1) } };
  }
  return end;
}

/** What is wrong with a literal value of a query, if each of some ways through the routes refuses one. */
export function badQueryOn(trails: readonly (readonly AppRoute[])[], query: Value): string | undefined {
  const issues = trails.map((routes) => (routes.every(keepsQuery) ? issueOn(routes, query) : undefined));
  const [first] = issues;
  return first && issues.every(Boolean) ? refusalOf(first) : undefined;
}

function keepsQuery({ redirect }: AppRoute): boolean {
  if (!redirect) return true;
  const { kind, targets } = redirect;
  return kind === 'text' && targets instanceof Target && Boolean(targets.parts.isRelativeText);
}

/** Two templates may declare the same key, and the link may be meant for either. */
function issueOn(routes: readonly AppRoute[], query: Value): UrlIssue | undefined {
  const fields = routes.flatMap(({ path }) => path.template?.pattern.fields ?? []);
  const isRefusedByAll = ({ keys: [key] }: Field): boolean =>
    fields.every((other) => other.where !== 'query' || !other.keys.includes(key) || issueIn(query, other));
  const refused = fields.find((field) => issueIn(query, field) && isRefusedByAll(field));
  return refused && issueIn(query, refused);
}

function issueIn(query: Value, field: Field): UrlIssue | undefined {
  if (field.where !== 'query') return undefined;
  const key = field.keys.find((one) => !isNullish(memberOf(query, one)));
  const given = key === undefined || mayBeOverridden(query, key) ? undefined : memberOf(query, key);
  const values = given instanceof List ? given.values : [given];
  const isLiteral = values?.every((one) => isKnown(one) && !isNullish(one));
  return isLiteral
    ? explainField(
        field,
        values?.map((one) => untagged(textOf(one))),
      )
    : undefined;
}

/** An object with members that are not known keeps its own only if it has that after its last spread. */
function mayBeOverridden(query: Value, key: string): boolean {
  return optionsOf(query).some((option) => {
    if (!(option instanceof Shape) || !option.isOpen) return false;
    const properties = option.node && ts.isObjectLiteralExpression(option.node) ? [...option.node.properties] : [];
    const lastSpread = properties.findLastIndex(ts.isSpreadAssignment);
    return lastSpread < 0 || properties.findLastIndex((one) => nameOf(one) === key) < lastSpread;
  });
}
