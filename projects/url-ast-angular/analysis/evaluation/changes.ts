import type TS from 'typescript';
import { once } from '../collections';
import { ts } from '../compilers';
import type { Path, Write } from '../source/writes';
import { unsure } from '../values/methods';
import { operate } from '../values/operators';
import { Callable, either, itemsOf, List, mapOptions, Shape, Unknown, type Item, type Value } from '../values/value';
import type { Scope } from './scope';

const CHANGED = new Unknown('the code changes it');

/** The items that the elements of an array literal or the arguments of a call make. */
export function itemsFrom(elements: readonly TS.Expression[], scope: Scope): Item[] {
  return elements.flatMap((node) =>
    ts.isSpreadElement(node)
      ? itemsOf(scope.evaluate(node.expression), node)
      : { value: scope.evaluate(node), isSure: true, node },
  );
}

/** A value as it is after a write. With `isSure` false, the write may not happen, or happen many times. */
export function afterWrite(value: Value, write: Write, scope: Scope, isSure: boolean): Value {
  // Which item such a write changes is unknown, so what it adds cannot be put in its place.
  const isPlaced = !write.path.includes(undefined);
  const operands = once(() =>
    isPlaced ? scope.remember(write.node, () => new List(itemsFrom(write.operands, scope))) : CHANGED,
  );
  return changeAt(value, write.path, (old) => changed(old, write, operands, isSure && isPlaced));
}

function changeAt(value: Value, path: Path, change: (old: Value) => Value): Value {
  if (path.length === 0) return change(value);
  const [key, ...rest] = path;
  const inner = (name: string, old: Value): Value =>
    key === undefined || key === name ? changeAt(old, rest, change) : old;
  return mapOptions(value, (option) => {
    if (option instanceof List) {
      if (key === 'length') return unsure(option);
      return new List(option.items.map((item, index) => ({ ...item, value: inner(String(index), item.value) })));
    }
    if (!(option instanceof Shape)) return option;
    const names = new Set([...option.members.keys(), ...(key === undefined ? [] : [key])]);
    const members = [...names].map((name) => [name, once(() => inner(name, option.member(name)))] as const);
    return new Shape(new Map(members), option.isOpen || key === undefined, option.node);
  });
}

function changed(old: Value, { operation, node }: Write, operands: () => Value, isSure: boolean): Value {
  const orOld = (value: Value): Value => (isSure ? value : either([old, value]));
  const operand = (): Value => (itemsOf(operands())[0] ?? { value: CHANGED }).value;
  if (operation === '=') return orOld(operand());
  if (operation.endsWith('=')) return orOld(operate(operation.slice(0, -1), old, operand));
  if (!ts.isCallExpression(node)) return orOld(CHANGED);

  const added = itemsOf(operands(), node).map((item) => ({ ...item, isSure: item.isSure && isSure }));
  return mapOptions(old, (option) => {
    if (option instanceof List) return changedList(option, operation, added, node);
    // Only a signal is a plain function. Other objects with a `set` or an `update` do not change what is read here.
    return option instanceof Callable ? CHANGED : option;
  });
}

function changedList(list: List, operation: string, added: readonly Item[], node: TS.Node): List {
  if (operation === 'push') return new List([...list.items, ...added]);
  if (operation === 'unshift') return new List([...added, ...list.items]);
  if (operation === 'splice') return unsure(new List([...added.slice(2), ...list.items]));
  return unsure(operation === 'other' ? new List([...itemsOf(CHANGED, node), ...list.items]) : list);
}
