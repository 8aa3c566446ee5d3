import {
  afterRenderEffect,
  ChangeDetectionStrategy,
  Component,
  computed,
  linkedSignal,
  viewChild,
  type ElementRef,
} from '@angular/core';
import { injectAbsoluteUrl, injectLink } from 'url-ast-angular';
import { preferences } from '../app.urls';

const MESSAGES = { none: '', copied: 'Link copied.', refused: 'The link could not be copied. Copy it from here.' };

/** Copies the current page's absolute URL. Where the clipboard refuses, it shows the URL to copy by hand. */
@Component({
  selector: 'app-share-link',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <button type="button" (click)="copy()">Copy link to share</button>
    <span class="muted" role="status">{{ messages[outcome()] }}</span>
    @if (outcome() === 'refused') {
      <label>Link to this page <input #byHand readonly [value]="url()" /></label>
    }
  `,
})
export class ShareLink {
  private readonly absolute = injectAbsoluteUrl();
  // A template with no path links to the current page.
  private readonly toHere = injectLink(preferences);
  private readonly byHand = viewChild<ElementRef<HTMLInputElement>>('byHand');

  protected readonly messages = MESSAGES;
  protected readonly url = computed(() => this.absolute(this.toHere()) ?? '');
  protected readonly outcome = linkedSignal<string, keyof typeof MESSAGES>({
    source: this.url,
    computation: () => 'none',
  });

  constructor() {
    afterRenderEffect(() => {
      const field = this.byHand()?.nativeElement;
      field?.focus();
      field?.select();
    });
  }

  protected async copy(): Promise<void> {
    // A live region speaks only of a change, so a second copy starts from silence.
    this.outcome.set('none');
    try {
      await navigator.clipboard.writeText(this.url());
      this.outcome.set('copied');
    } catch {
      this.outcome.set('refused');
    }
  }
}
