import { ChangeDetectionStrategy, Component, computed, effect, ElementRef, inject, input } from '@angular/core';
import type { ApiCall } from './api-call';
import { handOnFocus } from './hand-on-focus';

/** Says that a call is loading, slow or failed. Its button stays through a retry, so that it keeps the focus. */
@Component({
  selector: 'app-call-progress',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @if (trouble(); as trouble) {
      <p class="notice title-bar">
        <span role="alert">{{ trouble }}</span>
        <button type="button" (click)="call().retry()">Try again</button>
      </p>
    } @else if (call().isLoading()) {
      <p class="empty" role="status">Loading…</p>
    }
  `,
})
export class CallProgress {
  readonly call = input.required<ApiCall<unknown>>();
  /** What is being loaded, such as `The rows`. */
  readonly subject = input.required<string>();
  /** What takes the focus when the button goes. */
  readonly focusHeir = input.required<HTMLElement>();

  protected readonly trouble = computed(
    () =>
      ({
        settled: undefined,
        loading: undefined,
        slow: 'Loading… This is taking longer than usual.',
        retrying: 'Loading…',
        failed: `${this.subject()} could not be loaded.`,
      })[this.call().status()],
  );

  constructor() {
    const host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
    effect(() => {
      if (!this.trouble()) handOnFocus(host, this.focusHeir());
    });
  }
}
