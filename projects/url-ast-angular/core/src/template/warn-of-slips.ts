import { quote } from '../quote';
import type { TemplateAst } from './ast';
import { findSlips } from './slips';

/** The templates that were warned of. One with no slip is not kept, so those made at run time do not pile up. */
let warnedTemplates: Set<string> | undefined;

/** Logs each likely slip of a template, once, however often the same text is declared. */
export function warnOfSlips(template: string, ast: TemplateAst): void {
  if (warnedTemplates?.has(template)) return;
  const slips = findSlips(ast);
  if (slips.length === 0) return;

  warnedTemplates ??= new Set();
  warnedTemplates.add(template);
  for (const { start, message } of slips) {
    console.warn(`Warning at col ${start} of the URL template ${quote(template)}: ${message}`);
  }
}
