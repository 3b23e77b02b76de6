import { expect, type Page } from '@playwright/test';

/** Opens a tab of a plugin's admin app, without a page load if the app is open, and waits until all of it is there. */
export async function openTab(
	page: Page,
	slug: string,
	tab: string
): Promise< void > {
	const link = page.locator( `.kit-tabs a[href$="tab=${ tab }"]` );
	await ( page.url().includes( `page=${ slug }` )
		? link.click()
		: page.goto( `/wp-admin/admin.php?page=${ slug }&tab=${ tab }` ) );
	await expect( link ).toHaveAttribute( 'aria-current', 'page' );
	await page.waitForFunction(
		() =>
			document.querySelector( '.kit-main h2, .kit-error' ) &&
			! document.querySelector( '.kit-loading' )
	);
	await expect( page.locator( '.kit-error' ) ).toHaveCount( 0 );
}

export const tabsOf = ( page: Page ): Promise< string[] > =>
	page
		.locator( '.kit-tabs a' )
		.evaluateAll( ( links ) =>
			links.map( ( link ) =>
				new URLSearchParams( link.getAttribute( 'href' )! ).get(
					'tab'
				)!
			)
		);
