import { randomUUID } from 'node:crypto';
import { expect, PASSWORD } from '#e2e';
import type { Stage } from './stage';

export async function configureAnApp( {
	site,
	visit,
}: Stage ): Promise< void > {
	const admin = await visit( site, 'admin' );
	await admin.goto( '/wp-admin/admin.php?page=omobile&tab=flags' );
	await admin.getByRole( 'button', { name: 'New flag' } ).click();
	await admin.getByLabel( 'Key', { exact: true } ).fill( 'quick_pay' );
	await admin.getByRole( 'button', { name: 'Save flag' } ).click();
	await expect(
		admin.getByRole( 'row', { name: 'quick_pay' } )
	).toBeVisible();

	await admin.getByRole( 'link', { name: 'Remote Config' } ).click();
	await admin.getByRole( 'button', { name: 'New value' } ).click();
	await admin.getByLabel( 'Key', { exact: true } ).fill( 'shop' );
	await admin.getByLabel( 'Type', { exact: true } ).selectOption( 'json' );
	await admin
		.getByLabel( 'Value', { exact: true } )
		.fill( '{ "name": "Café ☕", "hours": {}, "tags": [] }' );
	await admin.getByRole( 'button', { name: 'Save value' } ).click();
	await expect( admin.getByRole( 'row', { name: 'shop' } ) ).toBeVisible();

	const install = site.guest.with( { 'X-Om-Install-Id': randomUUID() } );
	const login = await install.rest( 'POST', '/omobile/v1/auth/login', {
		username: 'member@example.com',
		password: PASSWORD,
	} );
	expect( login.body.user ).toMatchObject( {
		display_name: 'First Member',
		email: 'member@example.com',
	} );

	const app = install.with( {
		Authorization: `Bearer ${ login.body.access_token }`,
	} );
	const device = await app.rest( 'POST', '/omobile/v1/devices/register', {
		platform: 'ios',
		app_version: '2.1.0',
		model: 'Test phone 📱',
	} );
	expect( device.status ).toBe( 200 );

	expect(
		(
			await app.rest(
				'GET',
				'/omobile/v1/config?platform=ios&version=2.1.0'
			)
		).body
	).toEqual( {
		flags: {
			quick_pay: { value: true, rollout_pct: 100, in_rollout: true },
		},
		remote_config: { shop: { name: 'Café ☕', hours: {}, tags: [] } },
		announcements: [],
		version_check: expect.objectContaining( {
			status: 'supported',
			force_update: false,
		} ),
	} );

	await admin.getByRole( 'link', { name: 'Devices' } ).click();
	await expect(
		admin.getByRole( 'row', { name: 'Test phone' } )
	).toContainText( 'First Member' );
}
