import type TS from 'typescript';
import { ClassValue } from '../evaluation/class-value';
import type { Scope } from '../evaluation/scope';
import type { Class } from '../source/classes';
import { callValue } from '../values/methods';
import { memberOf } from '../values/operators';
import { Packaged } from '../values/router-values';
import {
  BROKEN_FILE,
  Either,
  itemsOf,
  List,
  MISSING_IMPORT,
  Shape,
  Unknown,
  type Item,
  type Value,
} from '../values/value';

const TABLE_PROVIDERS = ['provideRouter', 'provideRoutes', 'RouterModule.forRoot', 'RouterModule.forChild'];

/** The reason where a module or a provider is missing. It is often generated as the app builds, and has no routes. */
export const MISSING_PROVIDERS = 'it may be in a module or a provider whose import leads to nothing';

/** Collects the routes that one injector provides, in the order in which Angular does. */
export class RouteCollector {
  readonly routes: Item[] = [];
  /** The calls that gave them. */
  readonly calls = new Set<object>();
  /** The components that its modules bootstrap. */
  readonly bootstrapped: Value[] = [];

  private readonly seen = new Set<Class | List | Shape>();
  /** What waits for the end of the list of imports that is being read. */
  private waiting: (() => void)[] | undefined;

  constructor(private readonly scope: Scope) {}

  /** How many modules it has come through. */
  get moduleCount(): number {
    return [...this.seen].filter((source) => !(source instanceof List || source instanceof Shape)).length;
  }

  /** Adds the routes of a provider, a module, a config, or a list of those. */
  add({ value, isSure, node }: Item, isImport = false): void {
    if (value instanceof Either) {
      for (const option of value.options) this.add({ value: option, isSure: false, node }, isImport);
    } else if (value instanceof List && this.isNew(value)) {
      for (const item of value.items) this.add({ node, ...item, isSure: isSure && item.isSure }, isImport);
    } else if (isModule(value) && isImport && this.isNew(value.type)) {
      this.addModule(value, isSure);
    } else if (value instanceof Shape && this.isNew(value)) {
      this.addObject(value, { isSure, node }, isImport);
    } else if (value instanceof Unknown) {
      this.addUnknown(value, { isSure, node }, isImport);
    }
  }

  private isNew(source: Class | List | Shape): boolean {
    if (this.seen.has(source)) return false;
    this.seen.add(source);
    return true;
  }

  /** Angular takes the providers of `forRoot` and its kind after those of every module in the same list. */
  private addImports(list: readonly Item[]): void {
    const outer = this.waiting;
    const waiting: (() => void)[] = [];
    this.waiting = waiting;
    for (const item of list) this.add(item, true);
    this.waiting = outer;
    for (const add of waiting) add();
  }

  private inTurn(isImport: boolean, add: () => void): void {
    if (isImport && this.waiting) this.waiting.push(add);
    else add();
  }

  private addModule(type: ClassValue, isSure: boolean): void {
    const module = type.decoration('NgModule');
    const item = (owner: Value, name: string): Item => ({ value: memberOf(owner, name), isSure, node: type.type });
    if (this.scope.source.isBroken(type.type)) this.addTable(new Unknown(BROKEN_FILE), false, type.type);
    this.addImports([item(module, 'imports'), item(module, 'exports')]);
    this.add(item(module, 'providers'));
    this.bootstrapped.push(...itemsOf(memberOf(module, 'bootstrap')).map(({ value }) => value));
  }

  /** A module that is unknown may have any routes, and so may lost code. A package is taken to add none, or no app could be checked. */
  private addUnknown(value: Unknown, { isSure, node }: Omit<Item, 'value'>, isImport: boolean): void {
    if (!(value instanceof Packaged)) {
      if (value.reason === MISSING_IMPORT) this.addTable(new Unknown(MISSING_PROVIDERS), false, node);
      else if (isImport || value.reason === BROKEN_FILE) this.addTable(value, false, node);
      return;
    }
    const { args = [], origin } = value;
    if (origin && value.isAngulars(...TABLE_PROVIDERS)) {
      this.calls.add(origin);
      this.inTurn(isImport, () => this.addTable(args[0], isSure, origin as TS.Node));
    } else if (value.isAngulars('importProvidersFrom')) {
      this.addImports(args.map((argument) => ({ value: argument, isSure, node })));
    } else if (value.isAngulars('mergeApplicationConfig')) {
      for (const argument of args) this.add({ value: argument, isSure, node });
    }
  }

  /** A config, a module with providers, or a provider, which may be one of `ROUTES`. */
  private addObject(provider: Shape, { isSure, node }: Omit<Item, 'value'>, isImport: boolean): void {
    this.add({ value: provider.members.get('ngModule')?.(), isSure, node }, true);
    this.inTurn(isImport, () => this.add({ value: provider.members.get('providers')?.(), isSure, node }));
    const token = provider.members.get('provide')?.();
    if (!(token instanceof Packaged && token.isAngulars('ROUTES')) || !provider.node) return;
    const factory = provider.members.get('useFactory')?.();
    const given = itemsOf(provider.member('deps')).map(() => new Unknown());
    const table = factory ? callValue(factory, given, provider.node) : (provider.member('useValue') ?? new Unknown());
    this.addTable(table, isSure, provider.node);
  }

  private addTable(table: Value, isSure: boolean, node: TS.Node | undefined): void {
    for (const item of itemsOf(table, node)) this.routes.push({ node, ...item, isSure: isSure && item.isSure });
  }
}

/** Whether a value is a class with `@NgModule`. */
export function isModule(value: Value): value is ClassValue {
  return value instanceof ClassValue && value.decoration('NgModule') !== undefined;
}
