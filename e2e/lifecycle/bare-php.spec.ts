/** Cheap hosts leave out every extension that WordPress can do without. */
import { randomUUID } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test as base, type TestSite } from '#e2e';
import { talkInARoom } from '../journeys/steps/oforum';
import { configureAnApp } from '../journeys/steps/omobile';
import { create, ok } from '../oforum/forum';

const MISSING = [ 'mbstring', 'iconv', 'intl', 'gd', 'exif', 'zip' ];

const test = base.extend< { bare: TestSite } >( {
	async bare( { newSite }, use ) {
		const site = await newSite( { withoutExtensions: MISSING } );
		writeFileSync(
			join( site.host.root, 'extensions.php' ),
			'<?php echo implode( " ", get_loaded_extensions() );'
		);
		const loaded = (
			await site.guest.fetch( '/extensions.php' )
		).text.split( ' ' );
		expect( loaded ).toContain( 'mysqli' );
		expect( MISSING.filter( ( name ) => loaded.includes( name ) ) ).toEqual(
			[]
		);

		await use( site );
	},
} );

test( 'both main jobs work without mbstring and the like', async ( {
	bare,
	visit,
} ) => {
	await configureAnApp( { site: bare, visit } );
	await talkInARoom( { site: bare, visit } );
} );

test( 'without mbstring, letter case is still ignored: in lockouts, word lists and search', async ( {
	bare,
} ) => {
	const app = bare.guest.with( { 'X-Om-Install-Id': randomUUID() } );
	const statuses = [];
	for ( const username of [
		'Никто',
		'НИКТО',
		'никто',
		'нИкто',
		'никтО',
		'НикТо',
	] ) {
		statuses.push(
			(
				await app.rest( 'POST', '/omobile/v1/auth/login', {
					username,
					password: 'wrong',
				} )
			).status
		);
	}
	expect( [ statuses[ 0 ], statuses.at( -1 ) ] ).toEqual( [ 401, 429 ] );

	await bare.php(
		`update_option( 'disallowed_keys', "casino\\nКазино" ); update_option( 'moderation_keys', 'скидка' );`
	);
	const [ admin, member ] = [
		await bare.as( 'admin' ),
		await bare.as( 'member' ),
	];
	const room = await create( admin, 'rooms', { name: 'Огород' } );
	const post = ( content: string ) =>
		member.rest( 'POST', '/oforum/v1/threads', {
			room_id: room.id,
			title: 'Помидоры и базилик',
			content,
		} );

	for ( const content of [ 'Best CASINO', 'Лучшее КАЗИНО' ] ) {
		expect( await post( content ) ).toMatchObject( {
			status: 400,
			body: { message: expect.stringMatching( /casino|казино/i ) },
		} );
	}
	expect( ( await post( 'Большая СКИДКА' ) ).body.status ).toBe( 'pending' );
	const thread = ( await post( 'Какая нужна Почва?' ) ).body;
	expect( thread.status ).toBe( 'publish' );

	const tagged = await ok( admin, 'PUT', `threads/${ thread.id }`, {
		tags: [ 'Рассада', 'РАССАДА' ],
	} );
	expect( tagged.tags ).toHaveLength( 1 );

	const query = encodeURIComponent( 'ПОЧВА' );
	expect(
		await ok( bare.guest, 'GET', `search?q=${ query }` )
	).toMatchObject( { total: 1 } );
	expect(
		( await bare.guest.fetch( `/forum/search/?q=${ query }` ) ).text
	).toContain( '<mark>Почва</mark>' );
} );
