import { deepEqual, equal, ok } from 'node:assert/strict';
import type { Site } from '../../site/site';
import type { RequestCase } from '../case';
import { LONG_REPLIES, marker, PAGE, ROOMS } from '../data/community';
import { forumData } from '../data/forum';
import { word } from '../data/words';
import type { Checked, Side, Target } from '../measure';
import type { DurableDb } from '../stack/database';
import type { Headers } from '../stack/http';
import { signIn } from '../stack/site';
import { PLAIN_PAGE, type Stack } from '../stack/stack';

type Page = ( n: number, db: DurableDb ) => Promise< Checked > | Checked;

const FORUM_PAGE: Target = { ratio: 1.3, queries: 15 };

const has = ( html: string, text: string ) =>
	ok( html.includes( text ), `It lacks “${ text }”.` );

const matches = ( html: string, pattern: RegExp ) =>
	[ ...html.matchAll( pattern ) ].map( ( match ) => match[ 1 ]! );

const plain: Page = () => ( {
	path: PLAIN_PAGE.path,
	check: ( html ) => has( html, PLAIN_PAGE.text ),
} );

const index: Page = () => ( {
	path: '/forum/',
	check( html ) {
		for ( let room = 0; room < ROOMS; room++ ) {
			has( html, `Room ${ room } ${ word( room ) }` );
		}
		equal( matches( html, /class="(of-room__last)"/g ).length, ROOMS );
	},
} );

/** Once each room has been asked for, their second pages follow. */
const room: Page = ( n, db ) => {
	const page = Math.floor( n / ROOMS );

	return {
		path: `/forum/room-${ n % ROOMS }/${ page ? `page/${ page + 1 }/` : '' }`,
		async check( html ) {
			deepEqual(
				[
					...new Set(
						matches( html, /\/forum\/thread\/(thread-\d+)\//g )
					),
				],
				await db.column(
					`SELECT t.post_name FROM wp_of_thread_lookup l JOIN wp_posts t ON t.ID = l.thread_id JOIN wp_posts r ON r.ID = l.room_id
					WHERE r.post_name = ? AND l.sticky = 0 ORDER BY l.last_post_at DESC, l.last_post_id DESC LIMIT ?, ?`,
					[ `room-${ n % ROOMS }`, page * PAGE, PAGE ]
				)
			);
		},
	};
};

const threadPage = ( db: DurableDb, n: number, page: number ): Checked => ( {
	path: `/forum/thread/thread-${ n }/${ page > 1 ? `page/${ page }/` : '' }`,
	async check( html ) {
		const replies = await db.query(
			`SELECT p.ID, p.post_content FROM wp_posts p JOIN (
				SELECT reply_id FROM wp_of_reply_lookup JOIN wp_posts t ON t.ID = thread_id WHERE t.post_name = ? ORDER BY reply_id LIMIT ?, ?
			) page ON p.ID = reply_id ORDER BY p.ID`,
			[ `thread-${ n }`, ( page - 1 ) * PAGE, PAGE ]
		);
		equal( replies.length, PAGE );
		deepEqual(
			matches( html, /\sid="reply-(\d+)"/g ).map( Number ),
			replies.map( ( reply ) => reply.ID )
		);
		replies.forEach( ( reply ) => has( html, reply.post_content ) );
	},
} );

const thread: Page = ( n, db ) => threadPage( db, 1 + n, 1 );

const longThread: Page = ( _, db ) => threadPage( db, 0, LONG_REPLIES / PAGE );

const search =
	( words: ( n: number ) => string[], posts?: number ): Page =>
	( n, db ) => ( {
		path: `/forum/search/?q=${ words( n ).join( '+' ) }`,
		async check( html ) {
			const results = matches(
				html,
				/<article class="of-result">(.*?)<\/article>/gs
			);
			ok( results.length >= 10, `It has ${ results.length } results.` );
			for ( const result of results ) {
				ok(
					words( n ).some( ( text ) =>
						result.includes( `<mark>${ text }` )
					),
					`A result marks none of the words: ${ result }`
				);
			}
			if ( posts ) {
				// The page counts threads. The index keeps a word behind the prefix `qzw`.
				const threadIds = await db.column(
					'SELECT thread_id FROM wp_of_search WHERE MATCH(title, body) AGAINST (? IN BOOLEAN MODE)',
					[ `qzw${ words( n )[ 0 ] }` ]
				);
				equal( threadIds.length, posts );
				has( html, `${ new Set( threadIds ).size } results` );
			}
		},
	} );

const rareWord = search( ( n ) => [ marker( n ) ], 800 );
const commonWords = search( ( n ) => [ word( 20 + n ), word( 60 + n ) ] );

const side = (
	{ runDir, db }: Stack,
	site: Site,
	page: Page,
	headers: Headers = {}
): Side => ( {
	origin: site.url,
	runDir,
	request: async ( n ) => ( { ...( await page( n, db ) ), headers } ),
} );

const againstPlainPage = (
	name: string,
	label: string,
	page: Page,
	target: Target,
	{ scale = 1, login = '' } = {}
): RequestCase => ( {
	name,
	label,
	target,
	async sides( open ) {
		const stack = await open( forumData( scale ) );
		const on = async ( site: Site, asked: Page ) =>
			side(
				stack,
				site,
				asked,
				login ? await signIn( site, login ) : {}
			);

		return {
			subject: await on( stack.site, page ),
			floor: await on( stack.floor, plain ),
		};
	},
} );

const PAGES: [ string, string, Page ][] = [
	[ 'index', 'Index', index ],
	[ 'room', 'Room', room ],
	[ 'thread', 'Thread with 25 replies', thread ],
	[ 'long-thread', 'Last page of the long thread', longThread ],
];

export const pageCases: RequestCase[] = [
	againstPlainPage( 'forum/plain', 'A page without a forum', plain, {
		ratio: 1.05,
		queries: 0,
		bytes: 0,
	} ),
	...PAGES.map( ( [ name, label, page ] ) =>
		againstPlainPage( `forum/${ name }`, label, page, FORUM_PAGE )
	),
	againstPlainPage(
		'forum/signed-in',
		'Thread with 25 replies, signed in',
		thread,
		{},
		{ login: 'member' }
	),
	againstPlainPage(
		'forum/search',
		'Search for a word in 800 posts',
		rareWord,
		{ ratio: 1.6 }
	),
	againstPlainPage(
		'forum/search-common',
		'Search for two common words',
		commonWords,
		{}
	),
];

export const largePageCases: RequestCase[] = [
	...PAGES.map( ( [ name, label, page ] ): RequestCase => ( {
		name: `large/${ name }`,
		label: `${ label }, 10x against 1x`,
		target: { ratio: 1.25 },
		async sides( open ) {
			const large = await open( forumData( 10 ) );
			const usual = await open( forumData( 1 ) );

			return {
				subject: side( large, large.site, page ),
				floor: side( usual, usual.site, page ),
			};
		},
	} ) ),
	againstPlainPage(
		'large/search',
		'Search for a word in 800 posts, 10x',
		rareWord,
		{},
		{ scale: 10 }
	),
	againstPlainPage(
		'large/search-8000',
		'Search for a word in 8,000 posts, 10x',
		search( ( n ) => [ marker( n, true ) ] ),
		{},
		{ scale: 10 }
	),
	againstPlainPage(
		'large/search-common',
		'Search for two common words, 10x',
		commonWords,
		{},
		{ scale: 10 }
	),
];
