import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { useCompilers, type Compilers } from '../analysis/compilers';
import { CannotRun } from '../analysis/workspace/cannot-run';
import { audit } from './audit';
import { asJson, findingLines, listings, problemLines } from './print';

/** What the command needs of the world. */
export interface Terminal {
  out(line: string): void;
  error(line: string): void;
  /** Shows what is going on, in place of what it showed before. With no text, it shows nothing. */
  progress(text?: string): void;
  compilersFor(folder: string): Promise<Compilers>;
}

const EXIT = { clean: 0, errors: 1, cannotRun: 2 };

const OPTIONS = {
  project: { type: 'string' },
  tsconfig: { type: 'string' },
  urls: { type: 'boolean' },
  ignore: { type: 'string', multiple: true },
  'prefix-pipe': { type: 'string', multiple: true },
  verbose: { type: 'boolean' },
  json: { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
} as const;

const USAGE = `Usage: url-ast-angular audit [folder] [options]

Finds dead links in an Angular app. It reads the source, and runs none of it.

  folder              Holds the angular.json or the Nx project.json. By default the current one
  --project NAME      Picks one of several apps
  --tsconfig FILE     The app's own tsconfig, in place of a project
  --urls              Lists every URL that the app serves
  --ignore GLOB       Paths that something else serves, such as '/blog/**'. Repeatable
  --prefix-pipe NAME  A pipe that puts a language or a tenant before a path. Repeatable
  --verbose           Lists each link that is not checkable, with the reason
  --json              Prints the result as JSON, and all else to stderr

It exits with 1 over an error, and with 2 if it cannot run, finds no routes, or cannot read a file.`;

/** Runs the command line, and gives the exit code. It never throws. */
export async function runCommand(args: string[], terminal: Terminal): Promise<number> {
  try {
    return await runOrThrow(args, terminal);
  } catch (error) {
    terminal.progress();
    const cause = error instanceof Error ? error.message : String(error);
    terminal.error(`The audit cannot run. ${cause}`);
    return EXIT.cannotRun;
  }
}

async function runOrThrow(args: string[], terminal: Terminal): Promise<number> {
  const { values, positionals } = parse(args);
  if (values.help) {
    terminal.out(USAGE);
    return EXIT.clean;
  }
  const [command, given = '.', another] = positionals;
  if (command !== 'audit')
    throw new CannotRun(`${command ? `"${command}" is no command` : 'Name a command'}.\n\n${USAGE}`);
  if (another !== undefined) throw new CannotRun(`It takes one folder, so "${another}" is one too many. Quote a glob.`);

  const folder = resolve(given);
  const { project, tsconfig, ignore = [], 'prefix-pipe': prefixPipes = [], json } = values;
  useCompilers(await terminal.compilersFor(folder));
  const report = audit({
    folder,
    project,
    tsconfig,
    ignore,
    prefixPipes,
    onProgress: (step) => terminal.progress(step),
  });
  terminal.progress();

  for (const line of problemLines(report.problems)) terminal.error(line);
  for (const line of listings(report, values)) terminal[json ? 'error' : 'out'](line);
  for (const line of json ? [asJson(report)] : findingLines(report)) terminal.out(line);
  if (report.problems.some(({ isGap }) => isGap)) {
    terminal.error('The audit is not complete. Mend what was not read, or generate it first.');
    return EXIT.cannotRun;
  }
  return report.findings.some(({ severity }) => severity === 'error') ? EXIT.errors : EXIT.clean;
}

function parse(args: string[]): ReturnType<typeof parseArgs<{ options: typeof OPTIONS; allowPositionals: true }>> {
  try {
    return parseArgs({ args, options: OPTIONS, allowPositionals: true });
  } catch (error) {
    // Node goes on with advice on arguments that start with a dash, which is seldom the cause.
    const [cause] = (error as Error).message.split(/\.?(?: To specify|\n|$)/);
    throw new CannotRun(`${cause}. See --help.`);
  }
}
