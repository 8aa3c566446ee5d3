import { Pipe, type PipeTransform } from '@angular/core';
import type { UrlField } from 'url-ast-angular/core';
import { fieldsOf, patternOf, type Values } from '../core';
import type { TypedUrl } from '../reading/typed-url';
import { writeCommands, type CommandArguments } from './to-commands';

/**
 * `toCommands` in a template. The link's other inputs, such as `queryParams` and `fragment`, go on working.
 * @example
 * <a [routerLink]="owner | commands: { id: row.id }" fragment="top">Owner</a>
 */
@Pipe({ name: 'commands' })
export class CommandsPipe implements PipeTransform {
  /** The commands. While a required value is `null`, `undefined` or `''`, it gives `null`, which disables a `routerLink`. */
  transform<Fields extends UrlField>(
    url: TypedUrl<Fields>,
    ...[values]: NoInfer<CommandArguments<Fields, null | undefined | ''>>
  ): (string | number)[] | null {
    const pattern = patternOf(url);
    const loaded = Object.entries((values ?? {}) as Values).filter(([, value]) => (value ?? '') !== '');
    const given = Object.fromEntries(loaded);
    const isWaiting = fieldsOf(pattern.parts).some(({ name, node }) => !node.optional && !Object.hasOwn(given, name));
    return isWaiting ? null : writeCommands(pattern, given);
  }
}
