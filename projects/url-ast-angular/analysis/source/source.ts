import { basename } from 'node:path';
import type TS from 'typescript';
import { addTo } from '../collections';
import { ts } from '../compilers';
import { siteAt, siteOf, type Problem, type Site } from '../site';
import { Classes, type Class } from './classes';
import { Names } from './names';
import type { AppProgram } from './program';
import { calleeNameOf, holderOf, nameOf, walk } from './syntax';
import { usedFilesOf } from './used-files';
import { Writes } from './writes';

/** An app's code, indexed in one pass so that no later question needs another. */
export class Source {
  readonly names: Names;
  readonly files: readonly TS.SourceFile[];
  readonly classes: Classes;
  readonly writes: Writes;
  /** The fields that some template changes, by name. Reading the templates fills it. */
  readonly changedInTemplates = new Set<string>();

  private readonly calls = new Map<string, TS.CallExpression[]>();
  private readonly mentions = new Map<string, TS.Identifier[]>();
  private readonly brokenFiles = new Set<TS.SourceFile>();
  private readonly reported = new Map<string, Problem>();

  constructor(private readonly app: AppProgram) {
    this.names = new Names(app);
    this.files = usedFilesOf(app, this.names);
    this.writes = new Writes(this.names);
    const classes: Class[] = [];
    for (const file of this.files) {
      walk(file, (node) => {
        this.writes.note(node);
        if (ts.isCallExpression(node)) this.noteCall(node);
        else if (ts.isIdentifier(node) && /^[A-Z]/.test(node.text)) addTo(this.mentions, node.text, node);
        else if (ts.isClassLike(node)) classes.push(node);
      });
    }
    this.writes.followArguments();
    this.classes = new Classes(classes, this.names);
    this.reportFaults(app);
  }

  /** What could not be read so far. */
  get problems(): Problem[] {
    return [...this.reported.values()];
  }

  /** The file at a path, if the app uses it. */
  fileNamed(path: string): TS.SourceFile | undefined {
    return this.files.find(({ fileName }) => fileName === path);
  }

  /** The calls of functions or methods with some names. A renamed import goes by its exported name. */
  callsOf(...names: string[]): TS.CallExpression[] {
    return names.flatMap((name) => this.calls.get(name) ?? []);
  }

  /** Where the name of a class stands, whatever it means there. */
  mentionsOf(className: string): readonly TS.Identifier[] {
    return this.mentions.get(className) ?? [];
  }

  /** The places where the app provides something else for a class. */
  providersOf(className: string): TS.Node[] {
    return this.mentionsOf(className).filter((mention) => nameOf(holderOf(mention)) === 'provide');
  }

  /** Whether a node's file does not parse, so that any part of it may be lost or misread. */
  isBroken(node: TS.Node): boolean {
    return this.brokenFiles.has(node.getSourceFile());
  }

  /** The files that other builds have in place of one. `undefined` stands for one that is not known. */
  replacementsOf({ fileName }: TS.SourceFile): (TS.SourceFile | undefined)[] {
    // Such a file is often written or patched when the app is deployed.
    if (basename(fileName) === 'environment.ts') return [undefined];
    return (this.app.replacements.get(fileName) ?? []).map((other) => this.app.program.getSourceFile(other));
  }

  /** Records a problem, once. */
  report({ file, line }: Site, message: string, { isGap } = { isGap: true }): void {
    this.reported.set(`${file}:${line}:${message}`, { file, line, message, isGap });
  }

  private noteCall(call: TS.CallExpression): void {
    const meaning = ts.isIdentifier(call.expression) ? this.names.meaningOf(call.expression) : undefined;
    const name = meaning?.kind === 'imported' ? meaning.name : calleeNameOf(call);
    addTo(this.calls, name ?? '', call);
  }

  private reportFaults({ program, imports, unreadable }: AppProgram): void {
    for (const [specifier, kind] of imports) {
      if (kind === 'missing')
        this.report(siteOf(specifier), `The import ${specifier.getText()} was not found.`, { isGap: false });
    }
    for (const file of unreadable) this.report({ file, line: 1 }, 'This file cannot be opened.');
    for (const file of program.getSourceFiles()) {
      const [fault] = program.getSyntacticDiagnostics(file);
      if (!fault) continue;
      this.brokenFiles.add(file);
      const cause = ts.flattenDiagnosticMessageText(fault.messageText, ' ');
      this.report(siteAt(file, fault.start), `This file does not parse: ${cause}`);
    }
  }
}
