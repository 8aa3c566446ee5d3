import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import type { UrlIssue } from 'url-ast-angular';

/** Tells the visitor which values of the address were ignored, and what each takes. */
@Component({
  selector: 'app-url-issues',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @for (issue of issues(); track issue.name) {
      <p class="notice">
        Ignored <code>{{ issue.name }}</code> in the URL. {{ issue.message }}
        @if (issue.expected) {
          Expected {{ issue.expected }}.
        }
      </p>
    }
  `,
})
export class UrlIssues {
  readonly issues = input.required<readonly UrlIssue[]>();
}
