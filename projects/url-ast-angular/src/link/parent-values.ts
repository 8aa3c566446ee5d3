import { fieldNamed, fieldsOf, readField, valueTexts, type Field, type Pattern, type Values } from '../core';
import { hasPage, locateByUrl } from '../reading/active-routes';
import { withParents } from '../reading/route-template';
import { isWrittenAlike } from '../state/compare';
import { keptAs } from './kept-values';
import { locateNear, type OwnerRoutes } from './origin';

/** A path value that an active parent of a link's template has now. */
export interface ParentValue {
  readonly field: Field;
  readonly value: unknown;
}

/**
 * The path values of a template's nearest active parent, in the order of the path. There are none unless one is optional.
 * Before the first page they are the requested URL's, so that a guard's link to the login keeps the language.
 */
export function parentValuesOf(pattern: Pattern, { own, root }: OwnerRoutes): ParentValue[] {
  for (const parent of withParents(pattern).slice(1)) {
    const fields = fieldsOf(parent.parts);
    const position =
      fields.some(({ node }) => node.optional) &&
      (hasPage(root) ? locateNear(parent, own, root) : locateByUrl(parent, root));
    if (!position) continue;
    const texts = valueTexts(parent.parts, position.fit);
    return fields.map(({ name }, index) => {
      const field = fieldNamed(pattern, name) as Field;
      return { field, value: keptAs(field, field, readField(field, texts[index]), texts[index]) };
    });
  }
  return [];
}

/**
 * A link's values, with each optional value of an active parent that they leave out: at `/de/help/1`, `{ id: 7 }` gets
 * `lang: 'de'`. Once a value differs from the parent's, those after it belong to another page, and are not taken.
 */
export function withParentValues(values: Values, parentValues: readonly ParentValue[]): Values {
  let filled = values;
  for (const { field, value } of parentValues) {
    if (Object.hasOwn(values, field.name)) {
      if (!isWrittenAlike(field, values[field.name], value)) break;
    } else if (field.node.optional) {
      filled = { ...filled, [field.name]: value };
    }
  }
  return filled;
}
