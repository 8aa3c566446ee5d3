import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import type { Problem } from './problem';

/** Problems under a heading, each with its fault underlined. With none, it shows nothing. */
@Component({
  selector: 'app-problem-list',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @if (problems().length > 0) {
      <h2>{{ label() }}</h2>
    }
    @for (problem of problems(); track $index) {
      <div class="notice" [class.mild]="!problem.code">
        <p class="code">
          <span>{{ problem.before }}</span><u>{{ problem.fault }}</u
          ><span>{{ problem.after }}</span>
        </p>
        <p>
          <strong>{{ problem.code }}</strong> {{ problem.message }}
        </p>
        @if (problem.expected) {
          <p>Expected {{ problem.expected }}.</p>
        }
        @if (problem.detail) {
          <p>{{ problem.detail }}</p>
        }
      </div>
    }
  `,
})
export class ProblemList {
  readonly label = input.required<string>();
  readonly problems = input.required<readonly Problem[]>();
}
