/** The one view of the queues, as an owner meets it when the site's mail is down. */
import { join } from 'node:path';
import {
	clippedText,
	expect,
	expectAccessible,
	expectNothingCutOff,
	openTab,
	test,
} from '#e2e';
import { remove, write } from '../../tools/shell/files';
import { API, newInstall } from '../omobile/app';

const ERROR = `SMTP said <b>no</b>: https://mail.example/${ 'help/'.repeat( 25 ) }`;
const MAIL_IS_DOWN = `<?php
add_filter( 'pre_wp_mail', function () {
	do_action( 'wp_mail_failed', new WP_Error( 'wp_mail_failed', '${ ERROR }' ) );
	return false;
} );`;
const SEND = "do_action( 'omobile_send_account_mail' );";

test( 'an owner on a phone learns why mail fails, and sends it once it is repaired', async ( {
	newSite,
	visit,
} ) => {
	const site = await newSite();
	const fault = join( site.contentDir, 'mu-plugins/mail-is-down.php' );
	write( fault, MAIL_IS_DOWN );
	await newInstall( site ).rest( 'POST', `${ API }/auth/password/forgot`, {
		username: 'member',
	} );
	await site.php( SEND );
	expect( site.takeLog() ).toEqual( [
		expect.stringContaining( 'SMTP said' ),
	] );

	const listed = await site.wp( 'omobile', 'queue', 'list', '--format=json' );
	expect( JSON.parse( listed.stdout ) ).toContainEqual(
		expect.objectContaining( {
			name: 'mail',
			retrying: 1,
			last_error: ERROR,
		} )
	);

	const page = await visit( site, 'admin', {
		viewport: { width: 360, height: 740 },
	} );
	await openTab( page, 'omobile', 'diagnostics' );
	await expect(
		page.getByRole( 'region', { name: 'Needs attention' } )
	).toContainText( 'Account mail is failing' );
	const row = page
		.getByRole( 'listitem' )
		.filter( { hasText: 'Account mails' } );
	await expect( row ).toContainText( '1 of these has failed' );
	await expect( row ).toContainText( ERROR );
	expect( await clippedText( page, '.kit-queues' ) ).toEqual( [] );
	await expectNothingCutOff( page );
	await expectAccessible( page, '.kit-queues' );

	remove( fault );
	await row.getByRole( 'button', { name: 'Try again now' } ).click();
	await expect( row ).not.toContainText( 'has failed' );
	expect(
		await site.wp( 'omobile', 'queue', 'retry', 'mail' )
	).toMatchObject( { code: 0 } );
	await site.php( SEND + SEND );

	expect( site.takeMail() ).toMatchObject( [
		{ subject: expect.stringContaining( 'Password Reset' ) },
	] );
	const { findings } = (
		await (
			await site.as( 'admin' )
		).rest( 'GET', `${ API }/admin/diagnostics` )
	).body;
	expect( findings ).toContainEqual(
		expect.objectContaining( { id: 'account_mail', status: 'good' } )
	);
} );
