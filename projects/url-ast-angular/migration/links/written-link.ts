import type { AST, ASTWithSource, Interpolation } from '@angular/compiler';
import { ng } from '../../analysis/compilers';
import { isOfKind } from '../../analysis/templates/expressions';
import type { Kind } from '../app/types';
import { Skip } from '../skip';
import { splitFirstCommand, type Pieces, type Segment, type Variable } from './segment';

/** What is known of the place of a `routerLink`. */
export interface LinkPlace {
  /** Gives the way to the kind of an expression. */
  kindOf(expression: AST): () => Kind;
  /** The text that an expression always gives, if it does. */
  constantOf(expression: AST): string | undefined;
  startsAtRoot: () => boolean;
}

const QUOTED = /(['"`])(\\.|(?!\1).)*\1/gs;

/** The segments that a `routerLink` spells out: as plain text, with `{{ }}`, or as a binding. */
export function segmentsOfInput(value: string | AST, place: LinkPlace): Segment[] | Skip {
  const split = (pieces: Pieces): Segment[] | Skip => splitFirstCommand(pieces, place.startsAtRoot);
  if (typeof value === 'string') return split([value]);
  const { ast, source } = value as ASTWithSource;
  const reader = new BindingReader(source ?? '', place);
  const binding = withoutParentheses(ast);
  if (binding instanceof ng.Interpolation) return split(reader.piecesOfInterpolation(binding));

  if (source?.replace(QUOTED, '').includes('//')) return new Skip('hasComment');

  const [first, ...later] = binding instanceof ng.LiteralArray ? binding.expressions : [binding];
  if (!first) return new Skip('relative');
  if (later.some((command) => isOfKind(command, 'SpreadElement'))) return new Skip('notInPlace');
  const start = split(reader.piecesOf(first));
  return start instanceof Skip ? start : [...start, ...later.map((command) => reader.segmentOf(command))];
}

function withoutParentheses(node: AST): AST {
  return isOfKind(node, 'ParenthesizedExpression') ? withoutParentheses(node.expression) : node;
}

class BindingReader {
  constructor(
    private readonly source: string,
    private readonly place: LinkPlace,
  ) {}

  segmentOf(command: AST): Segment {
    const value: unknown = command instanceof ng.LiteralPrimitive ? command.value : this.place.constantOf(command);
    if (typeof value === 'string' || typeof value === 'number') return { value, code: this.codeOf(command) };
    if (!(command instanceof ng.LiteralMap)) return this.variableOf(command);
    return { code: this.codeOf(command), kind: () => 'other' };
  }

  /** The texts and values that an expression joins. A `+` joins only once its left side is text. */
  piecesOf(given: AST): (string | Variable)[] {
    const node = withoutParentheses(given);
    if (node instanceof ng.LiteralPrimitive && typeof node.value === 'string') return [node.value];
    if (isOfKind(node, 'TemplateLiteral')) {
      return node.elements.flatMap(({ text }, index) => [
        text,
        ...node.expressions.slice(index, index + 1).map((one) => this.place.constantOf(one) ?? this.variableOf(one)),
      ]);
    }
    if (node instanceof ng.Binary && !(node instanceof ng.Unary) && node.operation === '+') {
      const left = this.piecesOf(node.left);
      if (typeof left[0] === 'string') return [...left, ...this.piecesOf(node.right)];
    }
    return [this.place.constantOf(node) ?? this.variableOf(node)];
  }

  /** The spans within `{{ }}` count the text as it is written, with its escapes, so the code is cut from the text. */
  piecesOfInterpolation({ strings, expressions }: Interpolation): (string | Variable)[] {
    let position = 0;
    return strings.flatMap((text, index) => {
      const expression = expressions[index];
      if (!expression) return [text];
      const start = position + text.length + '{{'.length;
      const end = this.source.indexOf(`}}${strings[index + 1]}`, start);
      position = end + '}}'.length;
      const code = this.source.slice(start, end).trim();
      const variable: Variable = { code, kind: code.includes('{') ? () => 'unknown' : this.place.kindOf(expression) };
      return [text, this.place.constantOf(expression) ?? variable];
    });
  }

  private variableOf(node: AST): Variable {
    return { code: this.codeOf(node), kind: this.place.kindOf(node) };
  }

  private codeOf({ span }: AST): string {
    return this.source.slice(span.start, span.end).trim();
  }
}
