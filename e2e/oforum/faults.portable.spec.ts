import { expect, test } from '#e2e';
import { create, ok } from './forum';

test( 'replies that arrive at once are all stored and counted', async ( {
	site,
} ) => {
	const admin = await site.as( 'admin' );
	const room = await create( admin, 'rooms', { name: 'Room' } );
	const thread = await create( admin, 'threads', {
		room_id: room.id,
		title: 'Title',
		content: 'Words',
	} );

	await Promise.all(
		Array.from( { length: 18 }, ( _, index ) =>
			create( admin, 'replies', {
				thread_id: thread.id,
				content: 'Words',
				request_id: `r${ index }`,
			} )
		)
	);

	expect( await ok( admin, 'GET', `rooms/${ room.id }` ) ).toMatchObject( {
		reply_count: 18,
	} );
} );

test( 'a request that is killed while posting leaves no post or a whole one, and its retry no second', async ( {
	site,
} ) => {
	const [ admin, member ] = [
		await site.as( 'admin' ),
		await site.as( 'member' ),
	];
	const room = await create( admin, 'rooms', { name: 'Room' } );
	const thread = await create( admin, 'threads', {
		room_id: room.id,
		title: 'Title',
		content: 'Words',
	} );
	const counts = [];

	// Before its meta, before its lookup row, and before its counts.
	for ( const table of [ 'postmeta', 'of_reply_lookup', 'of_room_lookup' ] ) {
		const fields = {
			thread_id: thread.id,
			content: table,
			request_id: table,
		};
		await expect(
			site.php( `
				wp_set_current_user( username_exists( 'member' ) );
				add_filter( 'query', fn( $sql ) => preg_match( '/^INSERT INTO .?\\w+_${ table }/', $sql ) ? posix_kill( getmypid(), 9 ) : $sql );
				$request = new WP_REST_Request( 'POST', '/oforum/v1/replies' );
				$request->set_body_params( json_decode( '${ JSON.stringify( fields ) }', true ) );
				rest_do_request( $request );
			` )
		).rejects.toThrow();
		// Two minutes later.
		const published = await site.php( `
			global $wpdb;
			$wpdb->query( $wpdb->prepare( "UPDATE $wpdb->of_receipts SET created_at = %s", gmdate( 'Y-m-d H:i:s', time() - 120 ) ) );
			$wpdb->query( $wpdb->prepare( "UPDATE $wpdb->of_tasks SET due_at = %s", gmdate( 'Y-m-d H:i:s', time() - 90 ) ) );
			do_action( 'of_run_tasks' );
			return (int) wp_count_posts( 'of_reply' )->publish;
		` );
		const { reply_count: counted } = await ok(
			admin,
			'GET',
			`rooms/${ room.id }`
		);
		await create( member, 'replies', fields );
		counts.push( [
			published,
			counted,
			( await ok( admin, 'GET', 'notifications' ) ).total,
		] );
	}

	expect( counts ).toEqual( [
		[ 0, 0, 1 ],
		[ 2, 2, 2 ],
		[ 3, 3, 3 ],
	] );
} );
