import type TS from 'typescript';
import type { Class } from '../source/classes';
import type { Source } from '../source/source';
import { isWithin } from '../source/syntax';
import { Unknown, type Value } from '../values/value';

/** What all scopes of an app share. The parts of the evaluator call one another through it, and so need no import cycle. */
export interface Evaluator {
  readonly source: Source;
  /** The pipes that only put a language or a tenant before a path. */
  readonly prefixPipes: readonly string[];
  evaluate(node: TS.Expression, scope: Scope): Value;
  /** An object of a class. A `service` may be of an heir, and `data` may also have any values, as from a server. */
  instanceOf(type: Class, role: 'service' | 'data' | 'component'): Value;
}

/** One run of a function, or one object of a class. */
export interface Frame {
  readonly node: TS.Node;
  readonly self?: Value;
  /** The arguments, where the run comes from a call that is known. */
  readonly args?: readonly Value[] | undefined;
}

/** What a value reads as while it is being worked out. */
export const CIRCULAR = new Unknown('its value depends on itself');

/** Where an expression is evaluated. The outermost has no frame, and stands for every run of every function. */
export class Scope {
  private readonly known = new Map<object, Value>();

  constructor(
    readonly evaluator: Evaluator,
    readonly frame?: Frame,
    readonly parent?: Scope,
  ) {}

  get source(): Source {
    return this.evaluator.source;
  }

  /** The value of `this`, if a frame gives it. */
  get self(): Value {
    return this.frame?.self ?? this.parent?.self;
  }

  /** The scope with no frame. */
  get outermost(): Scope {
    return this.parent?.outermost ?? this;
  }

  /** The value of an expression here. */
  evaluate(node: TS.Expression): Value {
    return this.evaluator.evaluate(node, this);
  }

  /** A scope within this one. */
  enter(frame: Frame): Scope {
    return new Scope(this.evaluator, frame, this);
  }

  /** The scope that a declaration belongs to. */
  holding(declaration: TS.Node): Scope {
    const isHere = !this.parent || (this.frame && isWithin(declaration.parent, this.frame.node));
    return isHere ? this : this.parent.holding(declaration);
  }

  /** Works a value out once. */
  remember(key: object, compute: () => Value): Value {
    if (!this.known.has(key)) {
      this.known.set(key, CIRCULAR);
      this.known.set(key, compute());
    }
    return this.known.get(key);
  }
}
