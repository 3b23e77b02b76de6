import { expect, test } from '#e2e';
import { API, bearing, newInstall, signIn } from './app';

const times = < Result >( count: number, call: () => Promise< Result > ) =>
	Promise.all( Array.from( { length: count }, call ) );

test( 'after five parallel refreshes, whichever reply is kept works after the window', async ( {
	site,
} ) => {
	const install = newInstall( site );
	const { refresh_token } = await signIn( install );

	const replies = await times( 5, () =>
		install.rest( 'POST', `${ API }/auth/refresh`, { refresh_token } )
	);
	await site.php(
		`global $wpdb; $wpdb->query( "UPDATE $wpdb->omobile_refresh_tokens SET consumed_at = '" . gmdate( 'Y-m-d H:i:s', time() - 31 ) . "' WHERE consumed_at IS NOT NULL" );`
	);

	expect( replies.map( ( { status } ) => status ) ).toEqual( [
		200, 200, 200, 200, 200,
	] );
	for ( const { body } of replies ) {
		expect(
			(
				await bearing( install, body.access_token ).rest(
					'GET',
					`${ API }/auth/me`
				)
			).status
		).toBe( 200 );
		expect(
			(
				await install.rest( 'POST', `${ API }/auth/refresh`, {
					refresh_token: body.refresh_token,
				} )
			).status
		).toBe( 200 );
	}
	expect(
		(
			await install.rest( 'POST', `${ API }/auth/refresh`, {
				refresh_token,
			} )
		).body.code
	).toBe( 'omobile_token_reused' );
} );

test( 'twenty parallel wrong passwords get five checks', async ( { site } ) => {
	const replies = await times( 20, () =>
		newInstall( site ).rest( 'POST', `${ API }/auth/login`, {
			username: 'member',
			password: 'wrong',
		} )
	);

	expect( replies.map( ( { status } ) => status ).sort() ).toEqual( [
		...Array( 5 ).fill( 401 ),
		...Array( 15 ).fill( 429 ),
	] );
} );
