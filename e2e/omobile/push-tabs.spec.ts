import { createHmac } from 'node:crypto';
import { expect, expectAccessible, expectNothingCutOff } from '#e2e';
import { apnsCredentials, apnsError } from '../stand-ins';
import { many, test, token } from './push-owner';

test( 'an owner adds a key, tests a push, sends it and follows it', async ( {
	owner,
	providers: { apns },
	site,
	visit,
	browserErrors,
} ) => {
	await owner.register( token.apns( 'mine' ), { device_model: 'iPhone 17' } );
	await owner.addDevices( many( 4, token.apns ) );
	const page = await visit( site, 'admin' );
	const press = ( name: string ) =>
		page.getByRole( 'button', { name, exact: true } ).click();
	await page.goto( '/wp-admin/admin.php?page=omobile&tab=push' );
	await expect( page.getByText( 'No pushes yet' ) ).toBeVisible();

	await press( 'Providers' );
	const card = page.getByRole( 'region', { name: 'APNs' } );
	await card.getByRole( 'button', { name: 'Add credentials' } ).click();
	await page.locator( 'input[type=file]' ).setInputFiles( {
		name: `AuthKey_${ apnsCredentials.key_id }.p8`,
		mimeType: 'text/plain',
		buffer: Buffer.from( `\ufeff${ apnsCredentials.key }`, 'utf16le' ),
	} );
	await page.getByLabel( 'Team ID' ).fill( apnsCredentials.team_id );
	await page.getByLabel( 'Bundle ID' ).fill( apnsCredentials.bundle_id );
	await press( 'Check and save' );
	await expect( card ).toContainText( 'Ready' );

	await page.getByRole( 'link', { name: 'All pushes' } ).click();
	await press( 'New push' );
	await page.getByLabel( 'Title' ).fill( '<i>Sale</i>' );
	await page.getByLabel( 'Body' ).fill( 'x'.repeat( 5000 ) );
	await expect( page.getByRole( 'figure' ) ).toContainText( '<i>Sale</i>' );
	await expect( page.getByText( '5 devices' ) ).toBeVisible();
	await expect( page.getByText( /^5,\d{3} of 4,096 bytes$/ ) ).toBeVisible();
	browserErrors.expect( /400/ );
	await press( 'Send push' );
	await press( 'Send now' );
	await expect(
		page
			.getByRole( 'alert' )
			.filter( { hasText: /This push is 5\d{3} bytes/ } )
	).toBeVisible();
	await page.getByLabel( 'Body' ).fill( 'Half price' );

	await press( 'Send a test…' );
	await page.getByRole( 'combobox', { name: 'Device' } ).fill( 'iphone' );
	await page.getByRole( 'option', { name: /iPhone 17/ } ).click();
	await press( 'Send test' );
	await expect( page.getByRole( 'dialog' ) ).toBeHidden();
	expect( apns.tokens ).toEqual( [ token.apns( 'mine' ) ] );

	await press( 'Add variants' );
	await expectAccessible( page, '#omobile-wrap' );
	await press( 'Send push' );
	await press( 'Not yet' );
	expect( await owner.api( 'GET', 'push-queue' ) ).toEqual( [] );
	await press( 'Send push' );
	await page
		.getByRole( 'dialog', { name: 'Send to 5 devices?' } )
		.getByRole( 'button', { name: 'Send now' } )
		.click();
	await expect( page.getByText( 'Queued', { exact: true } ) ).toBeVisible();

	apns.script( token.apns( 2 ), apnsError( 410, 'Unregistered' ) );
	await owner.cron();
	await expect(
		page.getByRole( 'region', { name: 'Results' } )
	).toContainText( 'Recipients5Sent4Failed1' );
	await expect(
		page.getByRole( 'region', { name: 'Failures by reason' } )
	).toContainText( 'The app was removed' );
	await page.setViewportSize( { width: 390, height: 800 } );
	await expectNothingCutOff( page );
	await expectAccessible( page, '#omobile-wrap' );
} );

test( 'a push is scheduled in the owner’s own time zone, and cancelled after a question', async ( {
	owner,
	site,
	visit,
} ) => {
	const page = await visit( site, 'admin', { timezoneId: 'Asia/Tokyo' } );
	const year = new Date().getFullYear() + 1;
	await page.goto( '/wp-admin/admin.php?page=omobile&tab=push&view=new' );
	await page.getByLabel( 'Title' ).fill( 'Later' );
	await page.getByLabel( 'Send later' ).check();
	await page.getByLabel( 'Date and time' ).fill( `${ year }-06-01T09:30` );
	await page.getByLabel( 'Send to' ).selectOption( 'A segment' );
	await page.getByRole( 'button', { name: 'Schedule push' } ).click();
	await expect(
		page.getByText( 'Choose who gets this push.' )
	).toBeVisible();

	await page.getByLabel( 'Send to' ).selectOption( 'Everyone' );
	await page.getByRole( 'button', { name: 'Schedule push' } ).click();
	await page.getByRole( 'button', { name: 'Cancel push' } ).click();
	await page.getByRole( 'button', { name: 'Stop sending' } ).click();

	await expect(
		page.getByText( 'Cancelled', { exact: true } )
	).toBeVisible();
	expect( await owner.api( 'GET', 'push-queue' ) ).toMatchObject( [
		{ status: 'cancelled', scheduled_at: `${ year }-06-01T00:30:00Z` },
	] );
} );

test( 'an owner adds a webhook, tests it, resends from the log and deletes it', async ( {
	owner,
	receiver,
	site,
	visit,
} ) => {
	await owner.api( 'PUT', 'settings', {
		omobile_webhook_allowed_addresses: [ '127.0.0.1' ],
	} );
	const page = await visit( site, 'admin' );
	const press = ( name: string ) =>
		page.getByRole( 'button', { name, exact: true } ).click();
	await page.goto( '/wp-admin/admin.php?page=omobile&tab=webhooks' );
	await expect( page.getByText( 'No webhooks yet' ) ).toBeVisible();

	await press( 'Add webhook' );
	await page.getByLabel( 'URL' ).fill( receiver.url );
	await page.getByLabel( 'A feature flag changes' ).check();
	await press( 'Save webhook' );
	const secret = await page.getByText( /^[0-9a-f]{64}$/ ).innerText();
	await press( 'Done' );

	receiver.script.push( { status: 500, body: '<b>Broken</b>' } );
	await press( 'Send test' );
	await press( 'webhook.test' );
	await expect( page.getByRole( 'dialog' ) ).toContainText( '<b>Broken</b>' );
	await press( 'Resend' );
	await expect(
		page.getByRole( 'cell', { name: 'Delivered' } )
	).toBeVisible();
	expect( receiver.calls[ 1 ].headers[ 'x-omobile-signature' ] ).toBe(
		`sha256=${ createHmac( 'sha256', secret ).update( receiver.calls[ 0 ].text ).digest( 'hex' ) }`
	);
	await expectAccessible( page, '#omobile-wrap' );

	await press( 'Delete' );
	await press( 'Delete webhook' );
	await expect( page.getByText( 'No webhooks yet' ) ).toBeVisible();
} );
