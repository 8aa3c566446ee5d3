import { computed, signal, untracked, type Injector, type Signal } from '@angular/core';
import { NavigationEnd } from '@angular/router';
import type { Observable } from 'rxjs';
import { UrlError, type UrlIssue } from 'url-ast-angular/core';
import {
  explainField,
  fieldNamed,
  isObject,
  readField,
  same,
  Unwritable,
  writeField,
  type Field,
  type Values,
} from '../core';
import { listen } from '../platform/injector';
import type { UrlTail } from '../platform/url-tree';
import { currentNavigation } from '../platform/versions/current-navigation';
import { keyOf, slotOf, textsIn } from '../query/change';
import { textsToWrite, type RouteAccess } from '../signals/route-access';
import type { CastSignals } from '../state/cast-signals';
import { readAlike } from '../state/compare';
import { isUrlWrite } from '../writer/is-url-write';
import type { WriteRequest } from '../writer/write';

/** What was typed, where the URL would show something else. */
type Draft =
  /** A value that cannot be written. */
  | { readonly value: unknown; readonly issue: UrlIssue }
  /** Another spelling of the texts that were written, such as `'50'` for 50, or a blank in place of a default. */
  | { readonly value: unknown; readonly issue?: undefined; readonly texts: string[] };

/** The query values and the fragment as a form holds them: the route's own, under the drafts. */
export class FormState {
  /** What the form shows for each name. */
  readonly shown: Record<string, Signal<unknown>> = {};
  readonly issues: Signal<readonly UrlIssue[]>;
  /** Every write of the app, as it is made. */
  readonly requests: Observable<WriteRequest>;
  private readonly latest: CastSignals;
  private readonly drafts = signal<ReadonlyMap<string, Draft>>(new Map());
  /** The URL after the last navigation. */
  private lastUrl: UrlTail;

  constructor(
    private readonly access: RouteAccess,
    injector: Injector,
  ) {
    this.latest = access.castOf(access.latestTexts);
    for (const field of access.pattern.fields) {
      if (field.where === 'path') continue;
      const value = this.latest.select(field.name);
      const orBlank = computed(() => value() ?? blankOf(field));
      this.shown[field.name] = computed(() => {
        const draft = this.draftOf(field.name);
        return draft ? draft.value : orBlank();
      });
    }
    this.issues = computed(() => [...this.drafts().values()].flatMap(({ issue }) => issue ?? []), { equal: same });

    const { state, writer } = access;
    this.lastUrl = untracked(state.root);
    this.requests = writer.requests;
    listen(injector, this.requests, (request) => this.onRequest(request));
    listen(injector, state.router.events, (event) => {
      if (event instanceof NavigationEnd) untracked(() => this.onNavigationEnd());
    });
  }

  /** What the form shows for a name. Unless it is a draft, it is a new copy that may be changed in place. */
  copyOf(name: string): unknown {
    const draft = this.draftOf(name);
    return draft ? draft.value : this.inUrl(name);
  }

  /** The names that a request sets or resets. */
  namesIn(request: WriteRequest): string[] {
    return this.namesOf((field) => isWrittenBy(request, field));
  }

  /** Takes what a form gave, and writes what has changed and can be written. It never throws over a value. */
  set(values: Values): void {
    untracked(() => {
      if (!this.access.isActive()) return;
      const changed = this.writableFields().filter(
        (field) => Object.hasOwn(values, field.name) && !this.shows(field, values[field.name]),
      );
      if (changed.length === 0) return;
      const unwritable = this.write(changed, values);
      const drafts = new Map(this.drafts());
      for (const field of changed) {
        const value = values[field.name] ?? null;
        const issue = unwritable.find((reason) => reason.field === field)?.toIssue();
        const draft = issue ? { value, issue } : spellingDraft(field, value);
        if (draft) drafts.set(field.name, draft);
        else drafts.delete(field.name);
      }
      this.drafts.set(drafts);
    });
  }

  /** Writes what it can, and gives the reasons for the rest. */
  private write(fields: Field[], values: Values): Unwritable[] {
    const unwritable: Unwritable[] = [];
    const changes: Values = {};
    for (const field of fields) {
      const value = toWritten(field, values[field.name]);
      const texts = textsToWrite(field, value);
      if (texts instanceof Unwritable) unwritable.push(texts);
      else changes[field.name] = value;
    }
    const writable = fields.filter(({ name }) => Object.hasOwn(changes, name));
    try {
      if (writable.length > 0) void this.access.patch(changes);
      return unwritable;
    } catch (error) {
      if (!(error instanceof UrlError && error.code === 'E_UNWRITABLE')) throw error;
      // Each value fits by itself, but the URL has no room for them.
      return [...unwritable, ...writable.map((field) => new Unwritable(field, 'tooLong', values[field.name]))];
    }
  }

  /** A name's draft. A spelling holds only for as long as its texts do, so it ends with a write that does not land. */
  private draftOf(name: string): Draft | undefined {
    const draft = this.drafts().get(name);
    if (!draft || draft.issue) return draft;
    const field = fieldNamed(this.access.pattern, name) as Field;
    const latest = this.access.latestTexts()[this.access.pattern.fields.indexOf(field)];
    return readAlike(field, draft.texts, latest) ? draft : undefined;
  }

  private shows(field: Field, value: unknown): boolean {
    const draft = this.draftOf(field.name);
    // A list or a date that could not be written may have been put right in place.
    if (draft?.issue && isObject(value)) return false;
    return isSameValue(field, value ?? null, draft ? draft.value : this.inUrl(field.name));
  }

  /** A write that names a key, or resets it, replaces what was typed there. The form's own then sets its draft anew. */
  private onRequest(request: WriteRequest): void {
    this.discard((field) => isWrittenBy(request, field));
  }

  /** Back or a link that changes a key replaces what was typed there. So does the end of an optional template. */
  private onNavigationEnd(): void {
    const { state } = this.access;
    const before = this.lastUrl;
    this.lastUrl = state.root();
    if (isUrlWrite(currentNavigation(state.router))) return;
    this.discard((field) => {
      const slot = slotOf(field, this.access.fields());
      return !this.access.isActive() || !same(textsIn(before, slot), textsIn(this.lastUrl, slot));
    });
  }

  private discard(isStale: (field: Field) => boolean): void {
    // With no draft there is no need of the keys, whose prefix may not be readable yet.
    if (this.drafts().size === 0) return;
    const stale = this.namesOf(isStale);
    this.drafts.set(new Map([...this.drafts()].filter(([name]) => !stale.includes(name))));
  }

  private namesOf(isWanted: (field: Field) => boolean): string[] {
    return this.writableFields()
      .filter(isWanted)
      .map(({ name }) => name);
  }

  private inUrl(name: string): unknown {
    return this.latest.copyOf(name) ?? blankOf(fieldNamed(this.access.pattern, name) as Field);
  }

  private writableFields(): Field[] {
    return this.access.fields().filter(({ where }) => where !== 'path');
  }
}

function isWrittenBy({ writes }: WriteRequest, field: Field): boolean {
  return writes.some(({ slot, resets }) => [slot, ...resets].some(({ key }) => key === keyOf(field)));
}

function blankOf({ codec: { blank } }: Field): unknown {
  return Array.isArray(blank) ? [] : (blank ?? null);
}

/** A blank removes the key, unless the key has a default and the blank is a value of its type, as in `on=false`. */
function toWritten(field: Field, value: unknown): unknown {
  const isBlank = value === '' || same(value, blankOf(field));
  if (!isBlank) return typeof value === 'string' ? fromText(field, value) : value;
  const overridesDefault = field.default !== undefined && !(writeField(field, value) instanceof Unwritable);
  return overridesDefault ? value : null;
}

/** A `<select>` gives text whatever the type. Text that is no value of the field is read as it would be in the URL. */
function fromText(field: Field, text: string): unknown {
  const isTextOfValue = writeField(field, text) instanceof Unwritable && !explainField(field, text);
  return isTextOfValue ? readField(field, text) : text;
}

/** The draft of a value that can be written, if the URL would give back something else than was typed. */
function spellingDraft(field: Field, value: unknown): Draft | undefined {
  // `null` is no text, boolean or list, so such a field shows what removing the key has left.
  if (value === null && blankOf(field) !== null) return undefined;
  const texts = textsToWrite(field, toWritten(field, value));
  if (texts instanceof Unwritable || isSameValue(field, value, readField(field, texts) ?? blankOf(field)))
    return undefined;
  return { value, texts };
}

/** Contents tell most values apart, and texts do the rest: a class may hide its contents. */
function isSameValue(field: Field, a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;
  // The URL reads -0 as 0, and a control that is shown 0 loses the sign of a half-typed -0.5.
  if (typeof a === 'number') return false;
  if (!same(a, b)) return false;
  const [left, right] = [writeField(field, a), writeField(field, b)];
  return left instanceof Unwritable || right instanceof Unwritable || same(left, right);
}
