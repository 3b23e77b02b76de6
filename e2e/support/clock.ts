import type { Page } from '@playwright/test';

/** Playwright's clock also blanks the page's timing entries, on which WordPress's Interactivity API relies. */
export async function installClock( page: Page ): Promise< void > {
	await page
		.context()
		.addInitScript( 'window.realPerformance = performance;' );
	await page.clock.install();
	await page
		.context()
		.addInitScript(
			'performance.getEntriesByType = ( type ) => realPerformance.getEntriesByType( type );'
		);
}
