import type { FieldValues, Flatten } from '../pattern/value-types';
import type { FieldsOf, UrlField } from '../template/field-types';

/** The values that a template declares in some places. Text that is no literal may declare any. */
export type FieldsIn<Template extends string, Place> = string extends Template
  ? UrlField
  : Extract<FieldsOf<Template>, { place: Place }>;

/** Cast values by name, where an absent one is left out. */
export type PresentValues<Fields extends UrlField> = Flatten<
  FieldValues<Exclude<Fields, { presence: 'optional' }>> &
    Partial<FieldValues<Extract<Fields, { presence: 'optional' }>>>
>;

/** The same values before they are cast. */
export type AsText<Fields extends UrlField> =
  Fields extends UrlField<infer Name, unknown, infer Place, infer Presence>
    ? UrlField<Name, TextIn<Place>, Place, Presence>
    : never;

/** A catch-all has several texts, and any other value has one. A place that is not known may be either. */
type TextIn<Place> = 'catchAll' extends Place ? (Place extends 'catchAll' ? string[] : string | string[]) : string;
