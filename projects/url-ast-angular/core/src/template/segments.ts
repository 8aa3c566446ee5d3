import type { TemplateNode } from './ast';

/** The nodes of one segment of a template: a literal, or one for each of its values. */
export type SegmentNodes = [TemplateNode, ...TemplateNode[]];

/** The nodes of a path, segment by segment. Those with no slash between them share one. */
export function segmentsOf(nodes: readonly TemplateNode[]): SegmentNodes[] {
  const segments: SegmentNodes[] = [];
  let lastEnd: number | undefined;
  for (const node of nodes) {
    if (node.where !== 'path') break;
    if (node.start === lastEnd) segments.at(-1)?.push(node);
    else segments.push([node]);
    lastEnd = node.end;
  }
  return segments;
}

/** A segment as the template has it. */
export function textOfSegment(nodes: SegmentNodes): string {
  return nodes.map(({ text }) => text).join('');
}
