import { expect, test } from '#e2e';
import { API } from './app';

test( 'demo data is added, replaced and removed', async ( { site } ) => {
	const admin = await site.as( 'admin' );
	const demo = async ( method: string ) =>
		( await admin.rest( method, `${ API }/admin/demo` ) ).body;

	await demo( 'POST' );
	expect( await demo( 'POST' ) ).toMatchObject( {
		devices: 20,
		flags: 4,
		api_log: 50,
		crashes: 5,
	} );

	await demo( 'DELETE' );
	expect(
		Math.max( ...Object.values< number >( await demo( 'GET' ) ) )
	).toBe( 0 );
} );
