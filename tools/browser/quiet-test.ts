import { test as base, expect } from '@playwright/test';

/** A test that fails over anything that its page throws, or logs as an error or a warning. To allow one, take it out of `logged`. */
export const test = base.extend<{ logged: string[] }>({
  logged: [
    async ({ page }, use) => {
      const logged: string[] = [];
      page.on('pageerror', (error) => logged.push(error.message));
      page.on('console', (message) => {
        // Chromium itself logs the status of a 404 response.
        const isOfApp = !message.text().includes('status of 404');
        if (['error', 'warning'].includes(message.type()) && isOfApp) logged.push(message.text());
      });
      await use(logged);
      expect(logged).toEqual([]);
    },
    { auto: true },
  ],
});
