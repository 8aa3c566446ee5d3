import { afterEveryRender, ChangeDetectionStrategy, Component, computed, input, signal } from '@angular/core';
import type { UrlIssue } from 'url-ast-angular';
import { labelOf, type Labels } from './labels';

interface Complaint {
  readonly label: string;
  readonly expected: string;
}

/** Tells the visitor which fields hold something that is not used, and what each takes. */
@Component({
  selector: 'app-form-issues',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { '(document:input)': 'findUnreadable()', '(document:focusout)': 'findUnreadable()' },
  template: `
    @for (complaint of complaints(); track complaint.label) {
      <p class="notice" role="alert">
        <strong>{{ complaint.label }}</strong> takes {{ complaint.expected }}, so what it holds now is not used.
      </p>
    }
  `,
})
export class FormIssues {
  /** A `routeForm`'s issues. */
  readonly issues = input.required<readonly UrlIssue[]>();
  readonly labels = input.required<Labels>();
  /** The element around the form's controls. */
  readonly panel = input.required<HTMLElement>();

  // The form never sees a text such as `1e` or 31 February: the browser gives it an empty value.
  private readonly unreadable = signal<Complaint[]>([], { equal: (a, b) => JSON.stringify(a) === JSON.stringify(b) });

  protected readonly complaints = computed<Complaint[]>(() => {
    const unwritable = this.issues()
      .map(({ name, expected = 'a shorter value' }) => ({ label: labelOf(name, this.labels()), expected }))
      .filter(({ label }) => !this.unreadable().some((other) => other.label === label));
    return [...unwritable, ...this.unreadable()];
  });

  constructor() {
    // Back and "Clear filters" change a control with no event.
    afterEveryRender(() => this.findUnreadable());
  }

  protected findUnreadable(): void {
    const inputs = [...this.panel().querySelectorAll('input')];
    this.unreadable.set(inputs.filter(isUnreadable).map(complaintOver));
  }
}

function isUnreadable(control: HTMLInputElement): boolean {
  // Every date is unreadable while it is being typed.
  return control.validity.badInput && !(control.type === 'date' && control === document.activeElement);
}

function complaintOver({ labels, type }: HTMLInputElement): Complaint {
  return {
    label: labels?.[0]?.textContent.trim() ?? '',
    expected: type === 'date' ? 'a whole date that exists' : 'a number',
  };
}
