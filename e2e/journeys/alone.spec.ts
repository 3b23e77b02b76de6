/** The other plugin's files are not on these sites. */
import { expect, test } from '#e2e';
import { talkInARoom } from './steps/oforum';
import { configureAnApp } from './steps/omobile';

test( 'OMobile passes its main journey without OForum', async ( {
	newSite,
	visit,
} ) => {
	const site = await newSite( { plugins: [ 'omobile' ] } );
	expect(
		( await site.guest.rest( 'GET', '/oforum/v1/rooms' ) ).status
	).toBe( 404 );

	await configureAnApp( { site, visit } );
} );

test( 'OForum passes its main journey without OMobile, and offers no pushes', async ( {
	newSite,
	visit,
} ) => {
	const site = await newSite( { plugins: [ 'oforum' ] } );
	expect(
		( await site.guest.rest( 'GET', '/omobile/v1/config' ) ).status
	).toBe( 404 );

	await talkInARoom( { site, visit } );

	const page = await visit( site, 'member' );
	await page.goto( '/forum/profile/member/?tab=subscriptions' );
	await expect(
		page.getByRole( 'button', { name: 'Stop following' } )
	).toBeVisible();
	await expect( page.getByText( 'Push notifications' ) ).toHaveCount( 0 );
} );
