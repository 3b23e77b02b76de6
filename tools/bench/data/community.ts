/** The members and posts of the benchmark's forum, apart from how a plugin stores them. */
import type { Site } from '../../site/site';
import { PASSWORD } from '../../site/accounts';
import type { DurableDb } from '../stack/database';
import { word, Writer } from './words';

export const ROOMS = 20;
export const PAGE = 25;
export const LONG_REPLIES = 2000;
/** Thread 0 is the long one. This many after it have one full page of replies. */
const FULL_PAGE_THREADS = 100;
export const MARKERS = 60;
const YEAR = 365 * 86_400_000;

export const size = ( scale: number ) => ( {
	members: 2000 * scale,
	threads: 10_000 * scale,
	replies: 100_000 * scale,
} );

export const memberId = ( n: number ): number => 100 + n;

/** A word that is in exactly 800 posts, or with `scaled` in 800 for each 100,000 replies. */
export const marker = ( n: number, scaled = false ): string =>
	`${ scaled ? 'wy' : 'zy' }${ word( n ) }`;

export interface Post {
	kind: 'room' | 'thread' | 'reply';
	id: number;
	roomId: number;
	threadId: number;
	authorId: number;
	date: string;
	slug: string;
	title: string;
	content: string;
}

export function* posts( scale: number ): Generator< Post > {
	const { members, threads, replies } = size( scale );
	const writer = new Writer();
	const roomId = ( n: number ) => 1000 + ( n % ROOMS );
	const threadId = ( n: number ) => 2000 + n;
	const start = Date.now() - 2 * YEAR;
	const by = ( years: number ) => ( {
		authorId: memberId( writer.below( members ) ),
		date: new Date( start + years * YEAR )
			.toISOString()
			.slice( 0, 19 )
			.replace( 'T', ' ' ),
	} );

	for ( let n = 0; n < ROOMS; n++ ) {
		yield {
			kind: 'room',
			id: roomId( n ),
			roomId: 0,
			threadId: 0,
			...by( 0 ),
			slug: `room-${ n }`,
			title: `Room ${ n } ${ word( n ) }`,
			content: writer.words( 8, 14 ),
		};
	}
	for ( let n = 0; n < threads; n++ ) {
		yield {
			kind: 'thread',
			id: threadId( n ),
			roomId: roomId( n ),
			threadId: threadId( n ),
			...by( n / threads ),
			slug: `thread-${ n }`,
			title: `${ writer.words( 4, 8 ) } ${ n }`,
			content: `<p>${ writer.words( 40, 120 ) }</p>`,
		};
	}

	// Shuffled, so that a thread's replies lie all over the table.
	const others = threads - 1 - FULL_PAGE_THREADS;
	const owners = Array.from( { length: replies }, ( _, n ) => {
		const full = 1 + Math.floor( ( n - LONG_REPLIES ) / PAGE );
		return full <= FULL_PAGE_THREADS
			? Math.max( 0, full )
			: threads - 1 - writer.below( 1 + writer.below( others ) );
	} );
	for ( let n = replies - 1; n > 0; n-- ) {
		const other = writer.below( n + 1 );
		[ owners[ n ], owners[ other ] ] = [ owners[ other ]!, owners[ n ]! ];
	}

	for ( const [ n, thread ] of owners.entries() ) {
		const fixed = n % ( replies / 800 );
		const scaled = ( n + MARKERS ) % 125;
		const markers = [
			...( fixed < MARKERS ? [ marker( fixed ) ] : [] ),
			...( scaled < MARKERS ? [ marker( scaled, true ) ] : [] ),
		];
		const id = threadId( threads ) + n;
		yield {
			kind: 'reply',
			id,
			roomId: roomId( thread ),
			threadId: threadId( thread ),
			...by( 1 + n / replies ),
			slug: String( id ),
			title: '',
			content: `<p>${ [ writer.words( 40 - markers.length, 120 - markers.length ), ...markers ].join( ' ' ) }</p>`,
		};
	}
}

/** They sign in as `user0`, `user1` and so on. */
export async function addMembers(
	site: Site,
	db: DurableDb,
	count: number
): Promise< void > {
	const members = `FROM seq_0_to_${ count - 1 }`;
	const id = `${ memberId( 0 ) } + seq`;
	await db.query(
		`INSERT INTO wp_users (ID, user_login, user_nicename, user_email, display_name, user_pass, user_registered)
		SELECT ${ id }, CONCAT('user', seq), CONCAT('user', seq), CONCAT('user', seq, '@example.com'), CONCAT('Member ', seq), ?, NOW() - INTERVAL 3 YEAR ${ members }`,
		[ await site.php( `return wp_hash_password( '${ PASSWORD }' );` ) ]
	);
	// The meta that WordPress and the plugins gave a real member.
	await db.query(
		`INSERT INTO wp_usermeta (user_id, meta_key, meta_value)
		SELECT ${ id }, meta_key, meta_value ${ members }, wp_usermeta JOIN wp_users ON ID = user_id WHERE user_login = 'member' ORDER BY seq`
	);
}

export interface Stored {
	type: string;
	parent: number;
	meta: Record< string, string | number >;
}

export async function addPosts(
	db: DurableDb,
	scale: number,
	store: ( post: Post ) => Stored
): Promise< void > {
	const batch: ( Post & Stored )[] = [];
	const flush = async () => {
		const rows = batch.splice( 0 );
		await db.insert(
			'wp_posts',
			rows.map( ( post ) => ( {
				ID: post.id,
				post_type: post.type,
				post_parent: post.parent,
				post_author: post.authorId,
				post_name: post.slug,
				post_title: post.title,
				post_content: post.content,
				post_date: post.date,
				post_date_gmt: post.date,
				post_modified: post.date,
				post_modified_gmt: post.date,
				comment_status: 'closed',
				ping_status: 'closed',
			} ) )
		);
		await db.insert(
			'wp_postmeta',
			rows.flatMap( ( { id, meta } ) =>
				Object.entries( meta ).map( ( [ key, value ] ) => ( {
					post_id: id,
					meta_key: key,
					meta_value: value,
				} ) )
			)
		);
	};

	for ( const post of posts( scale ) ) {
		if ( batch.push( { ...post, ...store( post ) } ) === 2000 ) {
			await flush();
		}
	}
	await flush();
}
