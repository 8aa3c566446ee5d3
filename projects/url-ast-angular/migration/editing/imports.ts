import type TS from 'typescript';
import { addTo } from '../../analysis/collections';
import { ts } from '../../analysis/compilers';
import type { Names } from '../../analysis/source/names';
import { someNode, walk } from '../../analysis/source/syntax';
import { pastComments, removeNode } from './comments';
import type { Draft } from './draft';
import { appendTo, removeFrom } from './lists';
import { specifierFor } from './specifier';
import { bracedLine, quoted, type Style } from './style';

/** The name of this library's package. */
export const LIBRARY = 'url-ast-angular';

/** The names that a file has a use for. Those of members are in nobody's way. */
export function namesUsedIn(file: TS.SourceFile): Set<string> {
  const used = new Set<string>();
  walk(file, (node) => {
    if (ts.isIdentifier(node) && !isMemberName(node)) used.add(node.text);
  });
  return used;
}

/** Whether an identifier names a member, and so no variable. */
export function isMemberName(name: TS.Identifier): boolean {
  const { parent } = name;
  const isMember = ts.isClassElement(parent) || ts.isTypeElement(parent) || ts.isPropertyAssignment(parent);
  return (isMember || ts.isPropertyAccessExpression(parent)) && parent.name === name;
}

/** The first of `name`, `name2`, `name3` and so on that is free. */
export function numbered(name: string, isFree: (name: string) => boolean): string {
  let number = 1;
  while (!isFree(number === 1 ? name : `${name}${number}`)) number++;
  return number === 1 ? name : `${name}${number}`;
}

/** The imports that a file comes to need. */
export class Imports {
  private readonly used: Set<string>;
  private readonly locals = new Map<string, string>();
  private readonly added = new Map<string, string[]>();

  constructor(
    private readonly file: TS.SourceFile,
    private readonly names: Names,
    private readonly options: TS.CompilerOptions,
  ) {
    this.used = namesUsedIn(file);
  }

  /** The name under which the file has an export of `LIBRARY`, or of another file, which is given by its path. */
  need(name: string, from: string): string {
    if (from === this.file.fileName) return name;
    const key = `${from} ${name}`;
    const local = this.locals.get(key) ?? this.present(name, from) ?? this.add(name, from);
    this.locals.set(key, local);
    return local;
  }

  /** Writes those that the file lacks, and takes out those that it has no more use for. */
  write(draft: Draft, style: Style, unused: readonly TS.Node[]): void {
    const going = new Set(unused);
    const packageFirst = [...this.added].sort(([one], [other]) => Number(other === LIBRARY) - Number(one === LIBRARY));
    for (const [from, specifiers] of packageFirst) {
      specifiers.sort((one, other) => one.localeCompare(other, 'en'));
      const list = this.lists().find(({ parent }) => this.leadsTo(parent.parent.moduleSpecifier, from));
      const replaced = list?.elements.find((element) => going.has(element));
      if (replaced) {
        going.delete(replaced);
        draft.replace(replaced.getStart(), replaced.end, specifiers.join(', '));
      } else if (list) {
        appendTo(draft, list, specifiers, style);
      } else {
        this.writeStatement(draft, from, specifiers, style);
      }
    }
    for (const statement of this.statements()) removeBindings(draft, statement, going);
  }

  private add(name: string, from: string): string {
    const alias = from === LIBRARY ? name : `${name}Url`;
    const local = this.used.has(name) ? numbered(alias, (one) => !this.used.has(one)) : name;
    this.used.add(local);
    addTo(this.added, from, local === name ? name : `${name} as ${local}`);
    return local;
  }

  private present(name: string, from: string): string | undefined {
    const isWanted = ({ name: local, isTypeOnly }: TS.ImportSpecifier): boolean => {
      const meaning = this.names.meaningOf(local);
      if (isTypeOnly) return false;
      if (meaning.kind === 'imported') return meaning.from === from && meaning.name === name;
      const declaration = meaning.kind === 'declared' ? (meaning.declaration as TS.NamedDeclaration) : undefined;
      return declaration?.getSourceFile().fileName === from && declaration.name?.getText() === name;
    };
    return this.lists()
      .flatMap(({ elements }) => elements)
      .find((one) => isWanted(one) && !this.isShadowed(one.name))?.name.text;
  }

  private isShadowed(local: TS.Identifier): boolean {
    return someNode(this.file, (node) => {
      const declares = ts.isVariableDeclaration(node) || ts.isParameter(node) || ts.isBindingElement(node);
      return (declares || ts.isFunctionDeclaration(node)) && node.name?.getText() === local.text;
    });
  }

  private lists(): TS.NamedImports[] {
    return this.statements().flatMap(({ importClause }) => {
      const list = importClause?.isTypeOnly ? undefined : importClause?.namedBindings;
      return list && ts.isNamedImports(list) ? list : [];
    });
  }

  private statements(): TS.ImportDeclaration[] {
    return this.file.statements.filter(ts.isImportDeclaration);
  }

  private leadsTo(specifier: TS.Expression, from: string): boolean {
    const meaning = this.names.meaningOf(specifier);
    if (meaning.kind === 'imported') return meaning.from === from;
    return meaning.kind === 'declared' && meaning.declaration.getSourceFile().fileName === from;
  }

  /** The library goes after the other packages, and a file after all else. */
  private writeStatement(draft: Draft, from: string, specifiers: readonly string[], style: Style): void {
    const module = quoted(from === LIBRARY ? from : specifierFor(from, this.file, this.options), style);
    const line = bracedLine('import ', specifiers, ` from ${module}${style.semicolon}`, style);
    const all = this.statements();
    const packages = all.filter(({ moduleSpecifier }) => this.names.meaningOf(moduleSpecifier).kind === 'imported');
    const previous = (from === LIBRARY ? packages.at(-1) : undefined) ?? all.at(-1);
    if (!previous) return draft.prepend(`${line}\n`);
    const end = pastComments(draft, previous.end);
    const nextLine = draft.text.indexOf('\n', end) + 1;
    // The previous import may be going, with its line end.
    if (nextLine > 0 && draft.after(end).trim() === '') draft.insert(nextLine, `${line}\n`);
    else draft.insert(end + draft.after(end).search(/\S|$/), `\n${line}\n`);
  }
}

/** `going` may have the statement's clause, which stands for its default import, its `* as`, and any of its names. */
function removeBindings(
  draft: Draft,
  { importClause: clause }: TS.ImportDeclaration,
  going: ReadonlySet<TS.Node>,
): void {
  if (!clause) return;
  const { name, namedBindings } = clause;
  const named = bindingsIn(namedBindings);
  const removed = named.filter((one) => going.has(one));
  if (removed.length === 0 && !going.has(clause)) return;

  const keepsDefault = name !== undefined && !going.has(clause);
  if (!namedBindings || removed.length === named.length) {
    if (keepsDefault) draft.replace(name.end, clause.end, '');
    else removeNode(draft, clause.parent);
    return;
  }
  if (going.has(clause)) draft.replace(clause.getStart(), namedBindings.getStart(), '');
  if (ts.isNamedImports(namedBindings)) removeFrom(draft, namedBindings, removed);
}

function bindingsIn(bindings: TS.NamedImportBindings | undefined): readonly TS.Node[] {
  if (!bindings) return [];
  return ts.isNamedImports(bindings) ? bindings.elements : [bindings];
}
