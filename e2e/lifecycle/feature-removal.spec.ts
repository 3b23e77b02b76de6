/** A feature adds files and one line, so taking those away leaves a working plugin. */
import { cpSync, readFileSync, symlinkSync } from 'node:fs';
import { basename, join } from 'node:path';
import { expect, test } from '#e2e';
import { placeOf } from '../../tools/compiler/layers/places';
import { filesIn, remove, write } from '../../tools/shell/files';
import { nodeBin, ROOT } from '../../tools/shell/paths';
import { output } from '../../tools/shell/processes';
import { takeReplyFaults } from '../../tools/test/records';
import { create, ok } from '../oforum/forum';

const REMOVED = [ 'polls', 'bookmarks' ];
const SOURCES = [
	'tools',
	'plugins',
	'admin-ui',
	'package.json',
	'package-lock.json',
	'tsconfig.json',
];
const BUILD = `
	import { buildBundles } from './tools/build/bundles';
	import { writeGenerated } from './tools/build/contracts';
	import { contract } from './plugins/oforum/contract';

	await writeGenerated();
	await buildBundles( contract );
`;

/** Returns the folder of the built plugin. */
async function buildWithout( features: string[], copy: string ) {
	for ( const path of SOURCES ) {
		cpSync( join( ROOT, path ), join( copy, path ), {
			recursive: true,
			filter: ( file ) =>
				! /plugins\/\w+\/(build|generated|tests)$/.test( file ),
		} );
	}
	symlinkSync( join( ROOT, 'node_modules' ), join( copy, 'node_modules' ) );

	const theirs = filesIn( join( copy, 'plugins/oforum' ) )
		.map( ( path ) => `plugins/oforum/${ path }` )
		.filter( ( path ) => features.includes( placeOf( path ).feature ) );
	theirs.forEach( ( path ) => remove( join( copy, path ) ) );

	const list = join( copy, 'plugins/oforum/contract/features.ts' );
	const lines = readFileSync( list, 'utf8' ).split( '\n' );
	const kept = lines.filter(
		( line ) => ! features.includes( basename( line, "';" ) )
	);
	expect( lines.length - kept.length ).toBe( features.length );
	write( list, kept.join( '\n' ) );

	write( join( copy, 'build.ts' ), BUILD );
	await output( nodeBin( 'tsx' ), [ 'build.ts' ], { cwd: copy } );

	return join( copy, 'plugins/oforum' );
}

test( 'without the folders of Polls and Bookmarks, the forum builds and runs', async ( {
	newSite,
	visit,
} ) => {
	test.slow();
	const site = await newSite( { plugins: [] } );
	const plugin = await buildWithout(
		REMOVED,
		join( site.contentDir, 'source' )
	);
	cpSync( plugin, join( site.contentDir, 'plugins/oforum' ), {
		recursive: true,
	} );
	await site.host.activate( [ 'oforum' ] );

	const admin = await site.as( 'admin' );
	const room = await create( admin, 'rooms', { name: 'Room' } );
	const thread = await create( admin, 'threads', {
		room_id: room.id,
		title: 'Still here',
		content: 'Words',
	} );
	const reply = await create( admin, 'replies', {
		thread_id: thread.id,
		content: 'An answer',
	} );
	expect( thread ).not.toHaveProperty( 'poll' );
	expect( reply ).not.toHaveProperty( 'bookmarked' );
	expect( ( await admin.rest( 'GET', '/oforum/v1/bookmarks' ) ).status ).toBe(
		404
	);

	const policy = await admin.fetch(
		'/wp-admin/options-privacy.php?tab=policyguide'
	);
	expect( policy.text ).toContain( 'We store your reactions' );
	expect( policy.text ).not.toMatch( /your (bookmarks|votes)/ );

	const page = await visit( site, 'admin' );
	await page.goto( thread.url );
	await page
		.locator( `[data-of-post="${ reply.id }"]` )
		.getByRole( 'button', { name: 'More actions' } )
		.click();
	await expect(
		page.getByRole( 'menuitem', { name: 'Edit', exact: true } )
	).toBeVisible();
	await expect(
		page.getByRole( 'menuitem', { name: /bookmark/i } )
	).toHaveCount( 0 );

	// An open page would go on asking for the posts that are about to be deleted.
	await page.close();
	await ok( admin, 'DELETE', `threads/${ thread.id }` );
	await site.php( `wp_delete_post( ${ thread.id }, true );` );

	// The replies are held to the contract that was built, which lacks the removed fields.
	const { contract } = await import( join( plugin, 'contract/index.ts' ) );
	expect( takeReplyFaults( site.contentDir, [ contract ] ) ).toEqual( [] );
} );
