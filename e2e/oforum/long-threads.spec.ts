import { join } from 'node:path';
import { expect, test } from '#e2e';
import { readIfPresent, write } from '../../tools/shell/files';
import { create } from './forum';

test( 'with many authors and pages, each page adds at most 15 queries, or 20 with unread markers, and a link finds its reply', async ( {
	newSite,
} ) => {
	const site = await newSite( { constants: { SAVEQUERIES: true } } );
	write(
		join( site.contentDir, 'mu-plugins/count-queries.php' ),
		"<?php add_action( 'shutdown', fn() => file_put_contents( WP_CONTENT_DIR . '/queries', count( $GLOBALS['wpdb']->queries ) ), 999 );"
	);
	const admin = await site.as( 'admin' );
	const room = await create( admin, 'rooms', { name: 'Busy' } );
	const thread = await create( admin, 'threads', {
		room_id: room.id,
		title: 'Long',
		content: 'Opening',
		tags: [ 'long' ],
		poll: { options: [ 'A', 'B' ] },
	} );
	const last = await site.php( `
		add_filter( 'wp_hash_password_options', fn() => array( 'cost' => 4 ) );
		update_option( 'of_trust_threshold_1', 0 );
		$send = function ( $route, $body ) {
			$request = new WP_REST_Request( 'POST', "/oforum/v1/$route" );
			$request->set_body_params( $body );
			return rest_do_request( $request )->get_data();
		};
		$reply = array( 'id' => 0 );
		foreach ( range( 1, 25 ) as $n ) {
			wp_set_current_user( wp_create_user( "writer$n", 'x' ) );
			$send( 'threads', array( 'room_id' => ${ room.id }, 'title' => "Thread $n", 'content' => 'Words' ) );
		}
		foreach ( range( 1, 75 ) as $n ) {
			wp_set_current_user( username_exists( 'writer' . ( $n % 25 + 1 ) ) );
			$reply = $send( 'replies', array( 'thread_id' => ${ thread.id }, 'parent_id' => $reply['id'], 'content' => "Reply number $n for @writer3" ) );
			$send( 'reactions', array( 'reply_id' => $reply['id'], 'emoji' => '👍' ) );
		}
		return $reply['url'];
	` );
	const member = await site.as( 'member' );
	await member.rest( 'POST', `/oforum/v1/posts/${ thread.id }/read` );

	for ( const [ caller, budget, marker ] of [
		[ site.guest, 15, 'of-forum' ],
		[ member, 20, 'of-(badge--new|new-dot)' ],
	] as const ) {
		const queries = async ( path: string, ...texts: string[] ) => {
			await caller.fetch( path );
			const { text } = await caller.fetch( path );
			texts.forEach( ( pattern ) =>
				expect( text ).toMatch( new RegExp( pattern ) )
			);

			return Number(
				readIfPresent( join( site.contentDir, 'queries' ) )
			);
		};
		const floor = await queries( '/sample-page/', 'Sample Page' );
		for ( const [ path, text ] of [
			[ '/forum/', 'Thread 25' ],
			[ room.url, 'Thread 25' ],
			[ thread.url, 'Reply number 25 ' ],
			[ `${ thread.url }page/3/`, 'Reply number 75 ' ],
		] ) {
			const added = ( await queries( path, text, marker ) ) - floor;

			expect.soft( added, path ).toBeLessThanOrEqual( budget );
		}
	}
	expect( await ( await fetch( last ) ).text() ).toContain(
		'Reply number 75 '
	);
	// Paging is plain links, which a cached copy keeps.
	expect( ( await site.guest.fetch( thread.url ) ).text ).toContain(
		`href="${ thread.url }page/2/"`
	);
} );
