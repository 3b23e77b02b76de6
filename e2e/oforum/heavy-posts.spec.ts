import { join } from 'node:path';
import { expect, test, type TestSite } from '#e2e';
import { write } from '../../tools/shell/files';
import { create, ok } from './forum';

/** Ordinary hosting's limit. The tests' own recording of each reply would count against it. */
const LIMIT = `<?php
	ini_set( 'memory_limit', '128M' );
	add_action( 'init', fn() => remove_all_filters( 'rest_request_after_callbacks', PHP_INT_MAX ) );`;

/** One reply goes through the API. The others are copies of it, which is quicker. */
async function hundredReplies( site: TestSite, fields: object ) {
	write( join( site.contentDir, 'mu-plugins/limit.php' ), LIMIT );
	const admin = await site.as( 'admin' );
	const room = await create( admin, 'rooms', { name: 'Room' } );
	const thread = await create( admin, 'threads', {
		room_id: room.id,
		title: 'Heavy',
		content: 'Words',
	} );
	const reply = await create( admin, 'replies', {
		thread_id: thread.id,
		...fields,
	} );
	await site.php( `
		global $wpdb;
		$columns = 'post_type, post_author, post_date, post_date_gmt, post_title, post_content, post_excerpt, to_ping, pinged, post_content_filtered';
		for ( $count = 1; $count < 100; $count++ ) {
			$wpdb->query( "INSERT INTO $wpdb->posts ($columns) SELECT $columns FROM $wpdb->posts WHERE ID = ${ reply.id }" );
			$wpdb->query( "INSERT INTO $wpdb->postmeta (post_id, meta_key, meta_value) SELECT $wpdb->insert_id, meta_key, meta_value FROM $wpdb->postmeta WHERE post_id = ${ reply.id }" );
		}
	` );
	expect( await site.wp( 'oforum', 'rebuild' ) ).toMatchObject( { code: 0 } );
	await ok( admin, 'PUT', 'admin/settings', { of_replies_per_page: 100 } );

	for ( const caller of [ site.guest, admin ] ) {
		expect( ( await caller.fetch( thread.url ) ).status ).toBe( 200 );
		expect(
			( await ok( caller, 'GET', 'search?q=words&per_page=100' ) ).results
		).toHaveLength( 100 );
		expect(
			( await ok( caller, 'GET', `replies?thread_id=${ thread.id }` ) )
				.replies
		).toHaveLength( 100 );
	}

	return { admin, thread, reply };
}

test( 'a hundred replies with the longest Markdown fit into 128 MB, and each can still be edited', async ( {
	newSite,
} ) => {
	const markdown = '🎉'.repeat( 199_000 );
	const { admin, thread, reply } = await hundredReplies( await newSite(), {
		content: 'Words',
		markdown,
	} );

	const last = await ok( admin, 'GET', `replies/${ reply.id + 99 }` );
	expect( last.markdown === markdown ).toBe( true );
	await ok( admin, 'DELETE', `threads/${ thread.id }` );
	expect(
		await ok( admin, 'POST', `threads/${ thread.id }/restore` )
	).toMatchObject( { reply_count: 100 } );
} );

test( 'a hundred replies with the most text and markup fit into 128 MB, and more markup is refused', async ( {
	newSite,
} ) => {
	const withLink = ( length: number ) => ( {
		content: `<p>Words <a href="/${ 'x'.repeat( length ) }">${ '𝐀'.repeat( 49_990 ) }</a></p>`,
	} );
	const { admin, thread } = await hundredReplies(
		await newSite(),
		withLink( 49_000 )
	);

	const refused = await admin.rest( 'POST', '/oforum/v1/replies', {
		thread_id: thread.id,
		...withLink( 51_000 ),
	} );
	expect( refused.body.message ).toContain( 'too long' );
} );
