/** Tools > Export on one site, then the WordPress Importer on another where those ids are taken. */
import { join } from 'node:path';
import { expect, test, type TestSite } from '#e2e';
import { write } from '../../tools/shell/files';
import { addMembers, create, ok, runJobs } from './forum';

async function fillOld( site: TestSite ) {
	const { leaver } = await addMembers( site, { leaver: 1 } );
	const [ admin, member ] = [
		await site.as( 'admin' ),
		await site.as( 'member' ),
	];
	const child = await create( admin, 'rooms', { name: 'Child' } );
	const staff = await create( admin, 'rooms', {
		name: 'Staff',
		visibility: 'role',
		required_role: 'editor',
	} );
	const open = await create( admin, 'rooms', { name: 'Taken 1' } );
	// A sub-room that is older than its parent comes first in the file.
	await ok( admin, 'PUT', `rooms/${ child.id }`, { parent_id: staff.id } );
	const start = ( room, title: string, more = {} ) =>
		create( admin, 'threads', {
			room_id: room.id,
			title,
			content: 'Words a\\b',
			...more,
		} );
	await start( staff, 'Secret plans' );
	await start( child, 'Secret details' );
	const question = await start( open, 'Question', {
		type: 'question',
		tags: [ 'kept' ],
		poll: { options: [ 'A "1"', 'B' ] },
	} );
	const reply = ( caller, content: string, more = {} ) =>
		create( caller, 'replies', {
			thread_id: question.id,
			content,
			...more,
		} );
	const first = await reply( await site.as( 'leaver' ), 'First, @member2' );
	const answer = await reply( member, 'Answer', { parent_id: first.id } );
	await ok( admin, 'PUT', `threads/${ question.id }/solution`, {
		reply_id: answer.id,
	} );
	await site.php( `
		wp_delete_user( ${ leaver } );
		wp_update_post( array( 'ID' => ${ answer.id }, 'post_date' => get_post( ${ first.id } )->post_date ) );
	` );
}

/** Public rooms take every id that the old site used. */
async function fillNew( site: TestSite ) {
	const admin = await site.as( 'admin' );
	for ( let count = 1; count <= 12; count++ ) {
		await create( admin, 'rooms', { name: `Taken ${ count }` } );
	}
}

async function move( from: TestSite, to: TestSite, content: string ) {
	const file = join( to.contentDir, 'export.xml' );
	const admin = await from.as( 'admin' );
	write(
		file,
		(
			await admin.fetch(
				`/wp-admin/export.php?download=true&content=${ content }`
			)
		).text
	);
	await to.php( `
		wp_set_current_user( 1 );
		( require WP_PLUGIN_DIR . '/oforum/tests/Wxr/import-stand-in.php' )( '${ file }' );
	` );
}

const threadsOf = async ( caller ) =>
	( await ok( caller, 'GET', 'threads?orderby=date' ) ).threads;

const places = async ( caller ) =>
	Object.fromEntries(
		( await threadsOf( caller ) ).map( ( { title, room } ) => [
			title,
			room.name,
		] )
	);

async function expectWhole( site: TestSite ) {
	expect( await places( await site.as( 'admin' ) ) ).toEqual( {
		Question: 'Taken 1',
		'Secret details': 'Child',
		'Secret plans': 'Staff',
	} );
	const threads = await threadsOf( await site.as( 'member' ) );
	expect( threads ).toMatchObject( [
		{
			content: '<p>Words a\\b</p>',
			room: { url: `${ site.url }/forum/taken-1-2/` },
			reply_count: 2,
			tags: [ { name: 'kept' } ],
			poll: { options: [ { text: 'A "1"' }, { text: 'B' } ] },
		},
	] );
	const { replies } = await ok(
		site.guest,
		'GET',
		`replies?thread_id=${ threads[ 0 ].id }`
	);
	expect( replies ).toMatchObject( [
		{ author: { name: 'Deleted member' }, is_solution: false },
		{
			author: { username: 'member' },
			is_solution: true,
			parent_id: replies[ 0 ].id,
		},
	] );
	await runJobs( site );
	expect( site.takeMail() ).toEqual( [] );
}

let next: TestSite;

test.beforeEach( async ( { site, newSite } ) => {
	next = await newSite();
	await Promise.all( [ fillOld( site ), fillNew( next ) ] );
} );

test( 'every post comes to its own place, once, and nobody is notified', async ( {
	site,
} ) => {
	await move( site, next, 'all' );
	await expectWhole( next );

	await move( site, next, 'all' );
	await expectWhole( next );

	const before = await threadsOf( await site.as( 'admin' ) );
	await move( site, site, 'all' );
	expect( await threadsOf( await site.as( 'admin' ) ) ).toEqual( before );
} );

test( 'rooms, threads and replies can come in a file each', async ( {
	site,
} ) => {
	for ( const content of [ 'of_room', 'of_thread', 'of_reply' ] ) {
		await move( site, next, content );
	}

	await expectWhole( next );
} );

test( 'posts whose room or thread is unknown go to a room for administrators', async ( {
	site,
} ) => {
	await move( site, next, 'of_reply' );
	await move( site, next, 'of_thread' );

	const admin = await next.as( 'admin' );
	expect( Object.values( await places( admin ) ) ).toEqual(
		Array( 4 ).fill( 'Imported without a room' )
	);
	expect( await threadsOf( admin ) ).toContainEqual(
		expect.objectContaining( {
			title: expect.stringContaining( 'missing thread' ),
			reply_count: 2,
		} )
	);
	expect( await threadsOf( await next.as( 'member' ) ) ).toEqual( [] );
} );
