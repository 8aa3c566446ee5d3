import { computed, signal, untracked, type Injector, type Signal } from '@angular/core';
import type { Navigation } from '@angular/router';
import type { Observable } from 'rxjs';
import { UrlError, type UrlIssue } from 'url-ast-angular/core';
import { fieldNamed, isObject, same, Unwritable, type Field, type Values } from '../core';
import { explicitKeysOf } from '../reading/explicit-keys';
import type { HistoryOptions } from '../reading/write-options';
import { listen } from '../platform/injector';
import { hasArrived } from '../platform/navigation-outcomes';
import type { QueryAndFragment } from '../platform/url-tree';
import { currentNavigation } from '../platform/versions/current-navigation';
import { textsIn } from '../query/change';
import { hasUrlKey } from '../query/url-key';
import type { RouteAccess } from '../signals/route-access';
import type { CastSignals } from '../state/cast-signals';
import { readAlike } from '../state/compare';
import { isUrlWrite } from '../writer/is-url-write';
import { resetsOfRequest, type WriteRequest } from '../writer/write';
import { isSameValue, isSpelling, orBlank, issueOf, spellingOf, type Spelling } from './control-values';
import type { Form } from './form';
import { planWrite, reasonAgainst } from './plan-write';

/** What was typed, where the URL would show something else. */
type Draft =
  /** A value that cannot be written. If a check refused it, that may change with the others. */
  | { readonly value: unknown; readonly issue: UrlIssue; readonly isRefused: boolean }
  | (Spelling & { readonly issue?: undefined; readonly isRefused?: undefined });

/** The form of one template: the route's own values, under the drafts. */
export class FormState implements Form {
  readonly shown: Record<string, Signal<unknown>> = {};
  readonly issues: Signal<readonly UrlIssue[]>;
  readonly requests: Observable<WriteRequest>;
  readonly #latest: CastSignals;
  readonly #drafts = signal<ReadonlyMap<string, Draft>>(new Map());
  /** The URL after the last navigation. */
  #lastUrl: QueryAndFragment;
  /** Under a check, the values that the form has written. One that is pushed out of the URL later becomes a draft again. */
  readonly #accepted = new Map<string, unknown>();
  #isWriting = false;

  constructor(
    private readonly access: RouteAccess,
    injector: Injector,
  ) {
    this.#latest = access.castOf(access.latestTexts);
    for (const field of this.fields()) {
      const value = this.#latest.select(field.name);
      const inUrl = computed(() => orBlank(field, value()));
      this.shown[field.name] = computed(() => {
        const draft = this.#draftOf(field.name);
        return draft ? draft.value : inUrl();
      });
    }
    this.issues = computed(() => issuesOf([...this.#drafts().values()]), { equal: same });

    const { state, writer } = access;
    this.#lastUrl = untracked(state.root);
    this.requests = writer.requests;
    listen(injector, this.requests, (request) => this.#onRequest(request));
    listen(injector, state.router.events, (event) => {
      if (hasArrived(event)) untracked(() => this.#onNavigationEnd());
    });
  }

  fields(): Field[] {
    return this.access.pattern.fields.filter(({ where }) => where !== 'path');
  }

  isReadable(): boolean {
    return this.access.view.isReadable();
  }

  copyOf(name: string): unknown {
    const draft = this.#draftOf(name);
    return draft ? draft.value : this.#inUrl(name);
  }

  namesIn(request: WriteRequest): string[] {
    return this.#namesOf(isTouchedBy(request));
  }

  set(values: Values): void {
    untracked(() => {
      // A store that a guard made shows nothing yet, and its write waits for the page.
      const isEarly = !this.isReadable();
      if (!isEarly && !this.access.isActive()) return;
      const changed = this.#writableFields().filter(
        (field) => Object.hasOwn(values, field.name) && (isEarly || !this.#shows(field, values[field.name])),
      );
      if (changed.length === 0) return;
      this.#take(changed, values);
      this.#retryRefused();
    });
  }

  /** Writes what it can of some fields' values, and keeps a draft of each that the URL will not show as it is. */
  #take(fields: Field[], values: Values, options: HistoryOptions = {}): void {
    const { changes, unwritable, displaced } = planWrite(this.access, fields, values);
    for (const { name } of displaced) this.#accepted.set(name, this.copyOf(name));
    for (const reason of this.#write(changes, options)) unwritable.set(reason.field.name, reason);

    const drafts = new Map(this.#drafts());
    for (const field of fields) {
      const value = values[field.name] ?? null;
      const reason = unwritable.get(field.name);
      const draft = reason ? draftOver(reason, value) : spellingOf(field, value);
      if (draft) drafts.set(field.name, draft);
      else drafts.delete(field.name);
      if (!reason && this.access.isChecked()) this.#accepted.set(field.name, value);
      else this.#accepted.delete(field.name);
    }
    this.#drafts.set(drafts);
  }

  /** Writes values that each can be, and gives the reasons if the URL has no room for them together. */
  #write(changes: Values, options: HistoryOptions): Unwritable[] {
    const fields = this.#writableFields().filter(({ name }) => Object.hasOwn(changes, name));
    if (fields.length === 0) return [];
    this.#isWriting = true;
    try {
      // A write that is blocked leaves the values that it would have displaced good.
      void this.access.patch(changes, options).then((hasLanded) => hasLanded || this.#retryRefused());
      return [];
    } catch (error) {
      if (!(error instanceof UrlError && error.code === 'E_UNWRITABLE')) throw error;
      return fields.map((field) => new Unwritable(field, 'tooLong', changes[field.name]));
    } finally {
      this.#isWriting = false;
    }
  }

  /** Writes each value that a check refused, if the others have made it good since. */
  #retryRefused(options?: HistoryOptions): void {
    if (this.#drafts().size + this.#accepted.size === 0 || !this.access.isChecked()) return;
    this.#keepPushedOut();
    const refused = this.#writableFields().filter(({ name }) => this.#drafts().get(name)?.isRefused);
    if (refused.length === 0) return;
    this.#take(refused, Object.fromEntries(refused.map(({ name }) => [name, this.copyOf(name)])), options);
    this.#keepPushedOut();
  }

  /** Makes a draft of each value that the form wrote, and that the URL lacks since a check now refuses it. */
  #keepPushedOut(): void {
    for (const field of this.#writableFields()) {
      const value = this.#accepted.get(field.name);
      if (!this.#accepted.has(field.name) || this.#shows(field, value)) continue;
      this.#accepted.delete(field.name);
      const reason = reasonAgainst(this.access, field, value);
      if (reason) this.#drafts.update((drafts) => new Map(drafts).set(field.name, draftOver(reason, value)));
    }
  }

  /** A name's draft. A spelling holds only for as long as its texts do, so it ends with a write that does not land. */
  #draftOf(name: string): Draft | undefined {
    const draft = this.#drafts().get(name);
    if (!draft || draft.issue) return draft;
    const field = fieldNamed(this.access.pattern, name) as Field;
    const latest = this.access.latestTexts()[this.access.pattern.fields.indexOf(field)];
    return readAlike(field, draft.texts, latest) ? draft : undefined;
  }

  #shows(field: Field, value: unknown): boolean {
    const draft = this.#draftOf(field.name);
    // A list or a date may have been changed in place.
    if (draft && isObject(value) && (draft.issue || !isSpelling(field, value, draft.texts))) return false;
    return isSameValue(field, value ?? null, draft ? draft.value : this.#inUrl(field.name));
  }

  /** A write that names a key, or resets it, replaces what was typed there. The form's own then sets its draft anew. */
  #onRequest(request: WriteRequest): void {
    this.#discard(isTouchedBy(request));
    if (!this.#isWriting) this.#retryRefused();
  }

  /** Back or a link that sets or clears a key replaces what was typed there. So does the end of an optional template. */
  #onNavigationEnd(): void {
    const { state, writer } = this.access;
    const before = this.#lastUrl;
    this.#lastUrl = state.root();
    const navigation = currentNavigation(state.router);
    if (isUrlWrite(navigation)) return;
    this.#discard((field) => {
      const urlKey = this.access.rules().urlKeyOf(field);
      if (navigation && (writer.isDecidedBy(navigation, urlKey) || this.#overrulesRefused(navigation, field)))
        return true;
      return !this.access.isActive() || !same(textsIn(before, urlKey), textsIn(this.#lastUrl, urlKey));
    });
    // The link has made its own history entry.
    this.#retryRefused({ history: 'replace' });
  }

  /** A refused value is not added to a URL that was given whole, as by Back. */
  #overrulesRefused(navigation: Navigation, field: Field): boolean {
    const draft = this.#drafts().get(field.name);
    if (!draft?.isRefused) return false;
    return !explicitKeysOf(navigation.initialUrl)?.keepsRest && !reasonAgainst(this.access, field, draft.value);
  }

  #discard(isStale: (field: Field) => boolean): void {
    // With no draft there is no need of the keys, whose prefix may not be readable yet.
    if (this.#drafts().size + this.#accepted.size === 0) return;
    const stale = this.#namesOf(isStale);
    for (const name of stale) this.#accepted.delete(name);
    this.#drafts.set(new Map([...this.#drafts()].filter(([name]) => !stale.includes(name))));
  }

  #namesOf(isWanted: (field: Field) => boolean): string[] {
    return this.#writableFields()
      .filter(isWanted)
      .map(({ name }) => name);
  }

  #inUrl(name: string): unknown {
    return orBlank(fieldNamed(this.access.pattern, name) as Field, this.#latest.copyOf(name));
  }

  #writableFields(): Field[] {
    return this.access.fields().filter(({ where }) => where !== 'path');
  }
}

/** A test of whether a request sets or resets a field. */
function isTouchedBy(request: WriteRequest): (field: Field) => boolean {
  const urlKeys = [...request.writes.map(({ urlKey }) => urlKey), ...resetsOfRequest(request)];
  return (field) => urlKeys.some((urlKey) => hasUrlKey(field, urlKey));
}

/** One issue for each name. Two drafts may both wait for the same default to be replaced. */
function issuesOf(drafts: readonly Draft[]): UrlIssue[] {
  const issues = drafts.flatMap(({ issue }) => issue ?? []);
  return [...new Map(issues.map((issue) => [issue.name, issue])).values()];
}

function draftOver(reason: Unwritable, value: unknown): Draft {
  return {
    value,
    issue: issueOf(reason),
    isRefused: reason.reason === 'refused' || reason.reason === 'defaultRefused',
  };
}
