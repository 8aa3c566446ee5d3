import type { TemplateNode } from './ast';

/** The nodes of one segment of a template: a literal, or one for each of its values. */
export type SegmentNodes = [TemplateNode, ...TemplateNode[]];

/** The nodes of a path, segment by segment. Those with no slash between them share one. */
export function segmentsOf(nodes: readonly TemplateNode[]): SegmentNodes[] {
  const segments: SegmentNodes[] = [];
  for (const [index, node] of nodes.entries()) {
    if (node.where !== 'path') break;
    if (nodes[index - 1]?.end === node.start) segments.at(-1)?.push(node);
    else segments.push([node]);
  }
  return segments;
}

/** A segment as the template has it. */
export function textOfSegment(nodes: SegmentNodes): string {
  return nodes.map(({ text }) => text).join('');
}

/** The texts between the values of the segment that a node is in. */
export function separatorsBeside(node: TemplateNode, segments: readonly SegmentNodes[]): string[] {
  const shared = segments.find((segment) => segment.includes(node)) ?? [];
  return shared.slice(1).map(({ prefix = '' }) => prefix);
}
