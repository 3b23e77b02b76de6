import type { BrowserContextOptions, Page } from '@playwright/test';
import type { TestSite } from '#e2e';

export interface Stage {
	site: TestSite;
	visit: (
		site: TestSite,
		login: string | null,
		options?: BrowserContextOptions
	) => Promise< Page >;
}
