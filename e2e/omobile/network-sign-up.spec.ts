import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '#e2e';
import { API, newInstall } from './app';

test( 'two sign-ups at once on two sites of a network make one account', async ( {
	newSite,
} ) => {
	const site = await newSite( { multisite: true, active: [] } );
	await site.php(
		"wpmu_create_blog( DOMAIN_CURRENT_SITE, '/other/', 'other', 1 ); update_site_option( 'registration', 'user' );"
	);
	await site.host.activate( [ 'omobile' ] );
	// The pause lies between core's own check and its insert, so the two requests always meet there.
	writeFileSync(
		join( site.contentDir, 'mu-plugins/slow-sign-up.php' ),
		"<?php add_filter( 'wp_pre_insert_user_data', function ( $data ) { sleep( 1 ); return $data; } );"
	);

	const replies = await Promise.all(
		[ '', '/other' ].map( ( path ) =>
			newInstall( site ).fetch( `${ path }/wp-json${ API }/auth/signup`, {
				method: 'POST',
				body: new URLSearchParams( {
					username: 'twin',
					email: 'twin@example.com',
					password: 'a long password',
				} ),
			} )
		)
	);

	expect( replies.map( ( { status } ) => status ).sort() ).toEqual( [
		201, 409,
	] );
} );
