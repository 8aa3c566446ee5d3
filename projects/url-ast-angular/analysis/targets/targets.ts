import { isNullish } from '../values/operators';
import { CURRENT_URL, LinkValue, type Address } from '../values/router-values';
import { mapOptions, Unknown, type Value } from '../values/value';
import { targetsOfCommands } from './of-commands';
import { targetsOfTemplate } from './of-template';
import { targetOfUrl } from './of-url';
import { NEEDS_NO_ROUTE, Target } from './target';

/** Where an address leads. Each option is a `Target`, an `Unknown`, or `undefined` where the link is switched off. */
export function targetsOf(address: Address): Value {
  if (address.kind === 'typed') return targetsOfTemplate(address.template, address.values, address.options);
  return mapOptions(address.kind === 'url' ? address.url : address.commands, (option) => {
    if (isNullish(option)) return undefined;
    if (option instanceof LinkValue) {
      const takesQuery = address.kind === 'commands' && !option.isTree && !isNullish(address.query);
      return takesQuery ? withQuery(targetsOf(option.address), address.query) : targetsOf(option.address);
    }
    if (address.kind === 'commands') return targetsOfCommands(option, address.relativeTo, address.query);
    if (option === CURRENT_URL) return NEEDS_NO_ROUTE;
    if (typeof option === 'string') return targetOfUrl(option);
    return option instanceof Unknown ? option : new Unknown();
  });
}

/** The targets of typed commands, with the `queryParams` that stand beside them. */
function withQuery(targets: Value, query: Value): Value {
  return mapOptions(targets, (target) => (target instanceof Target ? new Target({ ...target.parts, query }) : target));
}
