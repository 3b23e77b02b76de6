import { mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, PASSWORD } from '#e2e';
import { remove } from '../../tools/shell/files';
import { ROOT } from '../../tools/shell/paths';
import { create, ok } from '../oforum/forum';
import { test, token } from '../omobile/push-owner';
import { Project } from '../sdk/project';
import { photo } from './pair';

const guide = readFileSync( join( ROOT, 'docs/omobile/forum.md' ), 'utf8' );
const samples = [ ...guide.matchAll( /^```ts\n(.*?)^```/gms ) ]
	.map( ( found ) => found[ 1 ] )
	.join( '\n' );

test( 'the samples of “Add the forum to your app” compile and do what it says', async ( {
	site,
	owner,
} ) => {
	const room = await create( owner.admin, 'rooms', { name: 'Garden' } );
	const other = await site.as( 'member2' );
	const old = await create( owner.admin, 'threads', {
		room_id: room.id,
		title: 'Welcome',
		content: 'Words',
	} );
	const spam = await create( other, 'replies', {
		thread_id: old.id,
		content: 'Buy now',
	} );

	// What the guide leaves to the app.
	const given = {
		username: 'member',
		password: PASSWORD,
		pushToken: token.expo( 1 ),
		photoUri: `data:image/png;base64,${ ( await photo( owner ) ).toString( 'base64' ) }`,
		notificationData: {
			forum_type: 'new_reply',
			forum_thread_id: `${ old.id }`,
			forum_post_id: `${ spam.id }`,
			url: spam.url,
		},
	};
	const script = `const { ${ Object.keys( given ) } } = ${ JSON.stringify( given ) };\n${ samples.replace( 'https://example.com', site.url ) }`;

	const project = new Project();
	try {
		mkdirSync( join( project.dir, 'node_modules/@omobile' ), {
			recursive: true,
		} );
		symlinkSync(
			join( ROOT, 'sdk' ),
			join( project.dir, 'node_modules/@omobile/sdk' )
		);
		project.write( 'app.mjs', script );
		project.write(
			'app.ts',
			`${ script }
			// @ts-expect-error A route's input is typed.
			await forum.call( 'createReply', { content: 'No thread' } );
			// @ts-expect-error So is its output.
			( await forum.call( 'getThread', { id: 1 } ) ).secret;`
		);
		const [ printed ] = await Promise.all( [
			project.run( 'node', 'app.mjs' ),
			project.checkTypes( [ 'app.ts' ], { module: 'nodenext' } ),
		] );
		expect( printed.trim().split( '\n' ) ).toEqual( [
			'Welcome',
			expect.stringMatching( /^image\// ),
			'Second Member: <p>Buy now</p>',
			'Second Member: (blocked)',
		] );
	} finally {
		remove( project.dir );
	}

	const member = await site.as( 'member' );
	expect(
		( await ok( member, 'GET', 'threads' ) ).threads[ 0 ].content
	).toContain( '<img' );
	expect( await ok( member, 'GET', 'me/push-preferences' ) ).toMatchObject( {
		new_thread: false,
	} );
	expect( await ok( owner.admin, 'GET', 'moderation/reports' ) ).toHaveLength(
		1
	);
} );
