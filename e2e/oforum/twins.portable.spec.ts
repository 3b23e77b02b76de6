import { expect, test } from '#e2e';
import { create, ok } from './forum';

test( 'threads and rooms that are made at once under one name each get their own address', async ( {
	site,
} ) => {
	const admin = await site.as( 'admin' );
	const room = await create( admin, 'rooms', { name: 'Room' } );
	const atOnce = ( route: string, fields: object ) =>
		Promise.all(
			[ 1, 2, 3, 4 ].map( () => create( admin, route, fields ) )
		);

	for ( let round = 0; round < 12; round++ ) {
		const name = `Round ${ round } of many`;
		for ( const made of [
			await atOnce( 'threads', {
				room_id: room.id,
				title: name,
				content: 'Words',
			} ),
			await atOnce( 'rooms', { name } ),
		] ) {
			expect( new Set( made.map( ( { url } ) => url ) ).size ).toBe( 4 );
		}
	}
	const { threads } = await ok( admin, 'GET', 'threads?per_page=100' );
	expect( new Set( threads.map( ( { url } ) => url ) ).size ).toBe( 48 );
} );
