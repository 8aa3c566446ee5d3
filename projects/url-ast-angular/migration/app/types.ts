import type TS from 'typescript';
import { once } from '../../analysis/collections';
import { ts } from '../../analysis/compilers';
import type { Tsconfig } from '../../analysis/workspace/read-tsconfig';

/** What the type of a link's value comes to. `text` may be a number as well. */
export type Kind = 'number' | 'text' | 'absent' | 'unknown' | 'other';

/** Code that is added at the end of a file, only to ask for the type of an expression in it. */
export interface Probe {
  readonly before: string;
  readonly expression: string;
  readonly after: string;
}

/** The types of an app's expressions. Unlike the audit's program, this one has the app's packages. */
export class Types {
  private readonly added = new Map<string, string>();
  private readonly program = once(() => this.createProgram());

  constructor(private readonly tsconfig: Tsconfig) {}

  /** A way to get the kind of an expression. */
  ofCode(expression: TS.Expression): () => Kind {
    return () => this.kindOf(this.typeOf(expression));
  }

  /** The same for a probe. All probes must be given before the first kind is asked for. */
  ofProbe({ fileName, text }: TS.SourceFile, { before, expression, after }: Probe): () => Kind {
    const upToIt = `${this.added.get(fileName) ?? ''}\n;${before}`;
    this.added.set(fileName, upToIt + expression + after);
    const start = text.length + upToIt.length;
    return () => this.kindOf(this.typeAt(fileName, start, start + expression.length));
  }

  /** Whether a class or an expression has a member. It is `undefined` where the type is not known. */
  hasMember(node: TS.Node, name: string): boolean | undefined {
    const type = this.typeOf(node);
    return type && this.kindOf(type) !== 'unknown'
      ? type.getNonNullableType().getProperty(name) !== undefined
      : undefined;
  }

  private kindOf(type: TS.Type | undefined): Kind {
    return type ? kindOfType(type, this.program().getTypeChecker()) : 'unknown';
  }

  private typeOf(node: TS.Node): TS.Type | undefined {
    return this.typeAt(node.getSourceFile().fileName, node.getStart(), node.end);
  }

  private typeAt(fileName: string, start: number, end: number): TS.Type | undefined {
    const program = this.program();
    const file = program.getSourceFile(fileName);
    const find = (node: TS.Node): TS.Node | undefined => {
      if (node.pos > start || node.end < end) return undefined;
      return ts.forEachChild(node, find) ?? (node.getStart(file) === start && node.end === end ? node : undefined);
    };
    const node = file && find(file);
    return node && program.getTypeChecker().getTypeAtLocation(node);
  }

  private createProgram(): TS.Program {
    // Without `strictNullChecks`, `id?: number` would be a plain number.
    const options = { ...this.tsconfig.options, strictNullChecks: true, noEmit: true };
    const host = ts.createCompilerHost(options, true);
    host.readFile = (name) => ts.sys.readFile(name)?.concat(this.added.get(name) ?? '');
    return ts.createProgram(this.tsconfig.rootFiles, options, host);
  }
}

function kindOfType(given: TS.Type, checker: TS.TypeChecker): Kind {
  const type = checker.getBaseConstraintOfType(given) ?? given;
  const options = type.isUnion() ? type.types : [type];
  // A branded type is a string or a number, joined with an object.
  const has = (flags: TS.TypeFlags) => (option: TS.Type) =>
    (option.isIntersection() ? option.types : [option]).some((part) => (part.flags & flags) !== 0);
  const { Any, Unknown, Never, Null, Undefined, Void, NumberLike, StringLike } = ts.TypeFlags;
  if (options.some(has(Any | Unknown | Never))) return 'unknown';
  if (options.some(has(Null | Undefined | Void))) return 'absent';
  if (options.every(has(NumberLike))) return 'number';
  return options.every(has(NumberLike | StringLike)) ? 'text' : 'other';
}
