import { expect, test } from '#e2e';
import { create, ok, upload } from './forum';

test( 'a hidden thread leaves no trace on any path that a guest or an outsider can reach', async ( {
	site,
} ) => {
	const admin = await site.as( 'admin' );
	const room = ( fields: object ) =>
		create( admin, 'rooms', { name: 'Room', ...fields } );
	const thread = async (
		{ id }: { id: number },
		words = 'secret zyzzyva'
	) => {
		const { url: image } = ( await upload( admin ) ).body;
		const made = await create( admin, 'threads', {
			room_id: id,
			title: words,
			content: `${ words } <img src="${ image }">`,
			tags: [ 'shared', words ],
			poll: { options: [ words, 'No' ] },
		} );

		return { ...made, image };
	};
	const open = await room( {} );
	const staff = await room( { visibility: 'role', required_role: 'editor' } );
	const hidden = [
		await thread( await room( { parent_id: staff.id } ) ),
		await thread( open ),
		await thread( open ),
	];
	// Both were public once, and the member saved one of them.
	const [ merged, moved ] = [ await thread( open ), await thread( open ) ];
	const member = await site.as( 'member' );
	await ok( member, 'PUT', `bookmarks/${ moved.id }` );
	await ok( admin, 'PUT', `threads/${ moved.id }`, { room_id: staff.id } );
	await ok( admin, 'PUT', `threads/${ merged.id }`, { poll: null } );
	await ok( admin, 'POST', `threads/${ merged.id }/merge`, {
		into: moved.id,
	} );
	hidden.push( merged, moved );
	const forMembers = await thread( await room( { visibility: 'members' } ) );
	await site.php(
		`wp_update_post( array( 'ID' => ${ hidden[ 1 ].id }, 'post_status' => 'pending' ) ); wp_trash_post( ${ hidden[ 2 ].id } );`
	);
	const decoy = await thread( open, 'secret decoy' );
	await ok( member, 'PUT', `bookmarks/${ decoy.id }` );

	const lists = [
		'/forum/',
		open.url,
		`${ open.url }feed/`,
		'/forum/search/?q=secret',
		'/forum/profile/admin/',
		'/wp-sitemap-forum-1.xml',
		'/forum/tag/shared/',
		'/forum/?sort=unanswered',
		'/forum/?sort=unread',
		'/wp-json/oforum/v1/tags',
		'/wp-json/oforum/v1/similar-threads?title=secret',
		'/wp-json/oforum/v1/rooms',
		'/wp-json/oforum/v1/threads',
		'/wp-json/oforum/v1/search?q=secret',
	];
	const core = [
		'/?s=secret',
		'/?s=secret&post_type=of_thread',
		'/feed/?post_type=of_thread',
		'/secret-zy',
		'/?name=secret&post_type=of_thread',
		'/wp-json/wp/v2/search?search=secret',
	];

	for ( const [ caller, threads ] of [
		[ site.guest, [ ...hidden, forMembers ] ],
		[ member, hidden ],
	] as const ) {
		const own = threads.flatMap( ( { id, url } ) => [
			url,
			`${ decoy.url }?reply=${ id }`,
			`/wp-json/oforum/v1/posts/${ id }/edits`,
			`/?p=${ id }`,
			`/?p=${ id }&embed=true`,
			`/wp-json/oforum/v1/threads/${ id }`,
			`/wp-json/oembed/1.0/embed?url=${ encodeURIComponent( `${ site.url }/?p=${ id }` ) }`,
		] );
		for ( const path of [ ...lists, ...core, ...own ] ) {
			const { text, headers } = await caller.fetch( path );
			expect(
				`${ text } ${ headers.get( 'location' ) }`.includes(
					'zyzzyva'
				),
				path
			).toBe( false );
			expect(
				! lists.includes( path ) || text.includes( 'decoy' ),
				`${ path } lists what is public`
			).toBe( true );
		}
		for ( const { id, image } of threads ) {
			for ( const path of [
				image,
				`/wp-json/oforum/v1/threads/${ id }/pulse`,
				'/forum/tag/secret-zyzzyva/',
			] ) {
				expect( ( await caller.fetch( path ) ).status, path ).toBe(
					404
				);
			}
		}
		expect( ( await caller.fetch( decoy.image ) ).status ).toBe( 200 );
		await admin.rest( 'DELETE', `/oforum/v1/threads/${ forMembers.id }` );
	}
	expect( await ok( member, 'GET', 'bookmarks' ) ).toMatchObject( [
		{ post_id: decoy.id },
	] );
	for ( const { id } of hidden ) {
		for ( const [ method, route ] of [
			[ 'PUT', `threads/${ id }/ballot` ],
			[ 'PUT', `bookmarks/${ id }` ],
			[ 'POST', `posts/${ id }/read` ],
		] ) {
			expect(
				(
					await member.rest( method, `/oforum/v1/${ route }`, {
						choices: [ 0 ],
					} )
				).status,
				route
			).toBe( 404 );
		}
	}
	expect(
		( await admin.fetch( hidden[ 0 ].image ) ).headers.get(
			'cache-control'
		)
	).toBe( 'private, no-cache' );
	expect( ( await admin.fetch( hidden[ 0 ].url ) ).text ).toContain(
		'zyzzyva'
	);
} );

test( 'search finds short words, words without their accents, and words inside unspaced scripts', async ( {
	site,
} ) => {
	const admin = await site.as( 'admin' );
	const { id: room_id } = await create( admin, 'rooms', { name: 'Room' } );
	await create( admin, 'threads', {
		room_id,
		title: 'Other',
		content: 'A gopher, then nothing',
	} );
	await create( admin, 'threads', {
		room_id,
		title: 'Mixed',
		content: 'Go to a Café 我喜欢北京烤鸭 東京タワーへ行く ฉันชอบกินข้าว',
	} );

	for ( const [ q, marked = q ] of [
		[ 'go', 'Go' ],
		[ 'cafe', 'Café' ],
		[ '北京' ],
		[ '鸭' ],
		[ 'タワー' ],
		[ 'กิน' ],
	] ) {
		const { body } = await site.guest.rest(
			'GET',
			`/oforum/v1/search?q=${ encodeURIComponent( q ) }`
		);
		expect( body.total, q ).toBe( 1 );
		expect( body.results[ 0 ].excerpt ).toContain(
			`<mark>${ marked }</mark>`
		);
	}
} );

test( 'search by thread, participants and the timeline answer on every database', async ( {
	site,
} ) => {
	const [ admin, member ] = [
		await site.as( 'admin' ),
		await site.as( 'member' ),
	];
	const { id: room_id } = await create( admin, 'rooms', { name: 'Room' } );
	const titled = await create( admin, 'threads', {
		room_id,
		title: 'Quince',
		content: 'Words',
	} );
	const busy = await create( admin, 'threads', {
		room_id,
		title: 'Jam',
		content: 'A quince',
	} );
	const best = await create( member, 'replies', {
		thread_id: busy.id,
		content: 'Quince and quince',
	} );
	const get = ( route: string ) => ok( site.guest, 'GET', route );

	expect( await get( 'search?q=quince&group=thread' ) ).toMatchObject( {
		total: 2,
		results: [
			{ id: titled.id, other_matches: 0 },
			{ id: best.id, other_matches: 1 },
		],
	} );
	expect(
		await get( 'search?q=quince&group=thread&per_page=1' )
	).toMatchObject( { total: 2, max_pages: 2 } );
	expect(
		( await get( `threads/${ busy.id }` ) ).participants
	).toMatchObject( [ { username: 'admin' }, { username: 'member' } ] );
	expect(
		( await get( `threads/${ busy.id }/timeline` ) ).days[ 0 ]
	).toMatchObject( { post_number: 1 } );
} );
