import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import type { UrlIssue } from 'url-ast-angular';
import { labelOf, type Labels } from './labels';

/** Tells the visitor which values of the address were ignored, and what each takes. */
@Component({
  selector: 'app-url-issues',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @for (issue of issues(); track $index) {
      <p class="notice">
        Ignored <strong>{{ labelOf(issue.name, labels()) }}</strong> in the URL. {{ issue.message }}
        @if (issue.expected) {
          Expected {{ issue.expected }}.
        }
      </p>
    }
  `,
})
export class UrlIssues {
  readonly issues = input.required<readonly UrlIssue[]>();
  readonly labels = input.required<Labels>();
  protected readonly labelOf = labelOf;
}
