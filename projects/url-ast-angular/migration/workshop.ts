import type TS from 'typescript';
import type { Analysis } from '../analysis/analyse';
import type { Bounds } from './app/bounds';
import type { References } from './app/references';
import type { Specs } from './app/specs';
import type { Types } from './app/types';
import type { Editor } from './editing/editor';
import { placeInCode } from './editing/todos';
import type { Item } from './item';
import type { Catalogue } from './urls/catalogue';

/** What moving routes and moving links both work with. */
export interface Workshop {
  /** The workspace's folder. */
  readonly folder: string;
  readonly analysis: Analysis;
  readonly bounds: Bounds;
  /** Those in the app's own files. */
  readonly references: References;
  readonly specs: Specs;
  readonly types: Types;
  readonly catalogue: Catalogue;
  readonly editor: Editor;
}

/** The part of an item that says where some code stands. */
export function placeOf(node: TS.Node, { editor }: Workshop): Omit<Item, 'kind' | 'move'> {
  const { fileName: file, text } = node.getSourceFile();
  const draft = editor.draftOf(file, text);
  return { draft, position: node.getStart(), todoPlace: () => placeInCode(node, draft) };
}
