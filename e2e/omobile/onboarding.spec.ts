import { expect, openTab } from '#e2e';
import { test, token } from './push-owner';

test( 'a manager tests a pasted token, keeps it when it is refused, skips push and starts over', async ( {
	site,
	owner,
	providers,
	visit,
	browserErrors,
} ) => {
	await owner.api( 'PUT', 'onboarding', { step: 'test-push' } );
	const page = await visit( site, 'manager' );
	const press = ( name: string ) =>
		page.getByRole( 'button', { name, exact: true } ).last().click();
	const field = page.getByLabel( 'Push token' );
	const send = async ( text: string ) => {
		await field.fill( text );
		await press( 'Send test push' );
	};
	await openTab( page, 'omobile', 'setup' );

	browserErrors.expect( /status of 400/ );
	await send( 'ponentPushToken[abc]' );
	await expect( field ).toHaveAccessibleDescription( /Paste all of it/ );
	await send( token.fcm( 'phone' ) );
	await expect( page.locator( '.kit-alert' ) ).toContainText(
		'NotConfigured'
	);
	await expect( field ).toHaveValue( token.fcm( 'phone' ) );
	await send( ` ${ token.expo( 'phone' ) } ` );
	await expect( page.locator( '.om-findings' ) ).toContainText(
		'The provider accepted the push'
	);
	expect( providers.expo.received ).toMatchObject( [
		{ token: token.expo( 'phone' ) },
	] );
	expect(
		JSON.stringify( [
			await owner.api( 'GET', 'audit' ),
			await owner.api( 'GET', 'devices' ),
		] )
	).not.toContain( 'PushToken' );

	await press( 'Back' );
	await press( 'Skip push' );
	await expect(
		page.getByRole( 'region', { name: 'Setup is complete' } )
	).toBeVisible();
	await press( 'Start over' );
	expect( ( await owner.api( 'GET', 'onboarding' ) ).step ).toBe( 'done' );
	await press( 'Start over' );
	await expect( page.locator( '[aria-current="step"]' ) ).toContainText(
		'Welcome'
	);
} );
