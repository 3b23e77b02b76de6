import { expect, expectAccessible, packagedZip, test } from '#e2e';
import { createClient, memoryStorage } from '../../sdk/src/index';
import { token } from '../omobile/push-owner';
import { Providers, serviceAccount } from '../stand-ins';

test( 'from the zip on an empty site to a first push', async ( {
	newSite,
	visit,
} ) => {
	const site = await newSite( { plugins: [] } );
	const providers = await new Providers().start();
	providers.serve( site );
	const page = await visit( site, 'admin' );
	const press = ( name: string ) =>
		page.getByRole( 'button', { name, exact: true } ).click();
	const step = async ( title: string, shows: string ) => {
		await expect(
			page.getByRole( 'region', { name: title } )
		).toContainText( shows );
		await expectAccessible( page, '.kit-root' );
	};

	await page.goto( '/wp-admin/plugin-install.php?tab=upload' );
	await page
		.locator( '#pluginzip' )
		.setInputFiles( await packagedZip( 'omobile' ) );
	await press( 'Install Now' );
	await page.getByRole( 'link', { name: 'Activate Plugin' } ).click();
	await page
		.locator( '#adminmenu' )
		.getByRole( 'link', { name: 'OMobile' } )
		.click();
	await page.getByRole( 'link', { name: 'Start setup' } ).click();

	await press( 'Continue' );
	await step( 'The signing secret', 'is strong' );
	await press( 'Continue' );
	await step(
		'Can an app reach the API?',
		'This browser can call the API as an app does'
	);
	await page.reload();
	await expect( page.locator( '.om-wizard__panel' ) ).toContainText(
		/header gets through.*not on the internet.*Not proved/
	);

	await press( 'Continue' );
	await page
		.getByRole( 'region', { name: 'FCM' } )
		.getByRole( 'button', { name: 'Add credentials' } )
		.click();
	await page
		.getByRole( 'dialog' )
		.getByRole( 'textbox' )
		.fill( serviceAccount() );
	await page.getByRole( 'dialog' ).locator( '[type="submit"]' ).click();
	await expect( page.getByRole( 'dialog' ) ).toBeHidden();
	await step( 'FCM', 'Ready' );
	await press( 'Continue' );
	await step( 'Send a test push', 'Waiting for a device' );
	await press( 'Continue' );
	await step( 'Setup is complete', 'Waiting for your first device' );

	const app = createClient( {
		url: ( await page.locator( '.om-code pre' ).textContent() )!,
		app: { platform: 'android', version: '1.0.0', model: 'Pixel 9' },
		storage: memoryStorage(),
		tokenStorage: memoryStorage(),
	} );
	await app.registerPushToken( token.fcm( 'first' ) );
	await step( 'Setup is complete', 'Pixel 9 is connected' );

	await press( 'Test push' );
	await step( 'Send a test push', 'Pixel 9' );
	await press( 'Send test push' );
	await step( 'Send a test push', 'The provider accepted the push' );
	providers.stop();
	expect( providers.fcm.violations ).toEqual( [] );
	expect( providers.fcm.received ).toMatchObject( [
		{
			token: token.fcm( 'first' ),
			message: { notification: { title: 'Hello from OMobile' } },
		},
	] );

	await press( 'Continue' );
	await page.getByRole( 'link', { name: 'Open the dashboard' } ).click();
	await expect(
		page.getByRole( 'heading', { name: 'Dashboard' } )
	).toBeVisible();
	await expect(
		page.getByRole( 'region', { name: 'Connect your app' } )
	).toBeHidden();
} );
