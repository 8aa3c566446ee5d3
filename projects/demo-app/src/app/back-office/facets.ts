/** The organisations that each have a back office. */
export const ORGS = ['retail', 'wholesale'] as const;

/** What has become of an order. */
export const STATUSES = ['open', 'shipped', 'returned'] as const;

/** A tab for every order, and one for each status. */
export const TABS = ['all', ...STATUSES] as const;

/** Where orders go. */
export const COUNTRIES = ['Denmark', 'France', 'Italy', 'Portugal'] as const;
