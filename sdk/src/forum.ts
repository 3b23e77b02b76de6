/** The client of OForum's routes. An app that does not import it does not carry it. */
import type { Client } from './client.js';
import { routes, type Api } from './generated/oforum.js';
import { pageOf, requestTo, type Page, type RestRequest } from './rest.js';

/** The routes that carry files have methods of their own. */
export type ForumApi = Omit<
	Api,
	'uploadImage' | 'getImage' | 'uploadAttachment' | 'getAttachment'
>;
export type Room = Api[ 'getRoom' ][ 'output' ];
export type Thread = Api[ 'getThread' ][ 'output' ];
export type Reply = Api[ 'getReply' ][ 'output' ];
export type Member = Thread[ 'author' ];

type InputArgs< Name extends keyof ForumApi > =
	Record< string, never > extends Api[ Name ][ 'input' ]
		? [ input?: Api[ Name ][ 'input' ] ]
		: [ input: Api[ Name ][ 'input' ] ];

type PagedRoute = {
	[ Name in keyof ForumApi ]: ( typeof routes )[ Name ] extends {
		paged: true;
	}
		? Name
		: never;
}[ keyof ForumApi ];

export interface Forum {
	/** Calls any of the forum's routes for members and moderators by its name. */
	call: < Name extends keyof ForumApi >(
		name: Name,
		...input: InputArgs< Name >
	) => Promise< Api[ Name ][ 'output' ] >;
	/** Calls a route that gives one page of a list as a bare array. */
	page: < Name extends PagedRoute >(
		name: Name,
		...input: InputArgs< Name >
	) => Promise< Page< Api[ Name ][ 'output' ] > >;
	/** Takes a JPEG, PNG, GIF or WebP file. Show its `url` in a post with `<img src>`. */
	uploadImage: (
		file: NonNullable< RestRequest[ 'file' ] >
	) => Promise< Api[ 'uploadImage' ][ 'output' ] >;
	/** Takes the `src` of an image in a post, and fetches it as the signed-in member. */
	loadImage: ( src: string ) => Promise< Blob >;
	/** Takes a file of a type that the forum allows. Put it in a post with `<a href="url">name</a>`. */
	uploadAttachment: (
		file: NonNullable< RestRequest[ 'file' ] >,
		name: string
	) => Promise< Api[ 'uploadAttachment' ][ 'output' ] >;
	/** Takes the `href` of a file in a post, and fetches it as the signed-in member. */
	loadAttachment: ( href: string ) => Promise< Blob >;
}

/** Acts as whoever is signed in on the client, and as a guest otherwise. */
export function createForum( client: Pick< Client, 'request' > ): Forum {
	const send = < Body >(
		name: keyof Api,
		input?: object,
		more?: Partial< RestRequest >
	) =>
		client.request< Body >( {
			...requestTo( routes[ name ], input ),
			...more,
		} );

	return {
		call: async ( name, ...[ input ] ) =>
			( await send< never >( name, input ) ).body,
		page: async ( name, ...[ input ] ) =>
			pageOf( await send( name, input ) ),
		uploadImage: async ( file ) =>
			( await send< never >( 'uploadImage', {}, { file } ) ).body,
		async loadImage( src ) {
			const key = /[?&]of_image=([0-9a-f]{32})/.exec( src )?.[ 1 ];
			if ( ! key ) {
				throw new TypeError(
					`OMobile: loadImage takes the src of an image in a forum post, not "${ src }".`
				);
			}

			return (
				await send< Blob >( 'getImage', { key }, { expect: 'blob' } )
			).body;
		},
		async uploadAttachment( file, name ) {
			const headers = {
				'Content-Disposition': `attachment; filename*=UTF-8''${ encodeURIComponent( name ) }`,
			};

			return (
				await send< never >( 'uploadAttachment', {}, { file, headers } )
			).body;
		},
		async loadAttachment( href ) {
			const key = /[?&]of_file=([0-9a-f]{32})/.exec( href )?.[ 1 ];
			if ( ! key ) {
				throw new TypeError(
					`OMobile: loadAttachment takes the href of a file in a forum post, not "${ href }".`
				);
			}

			return (
				await send< Blob >(
					'getAttachment',
					{ key },
					{ expect: 'blob' }
				)
			).body;
		},
	};
}

export interface ForumPush {
	type: keyof Api[ 'getPushPreferences' ][ 'output' ];
	/** On the web. */
	url: string;
	/** A notice about the account, or about a post that is gone, has neither id. */
	threadId?: number;
	/** The thread's own id for its opening post. */
	postId?: number;
}

/** Takes a tapped notification's data. Null for a push that is not the forum's. */
export function readForumPush( data: unknown ): ForumPush | null {
	const fields = ( data ?? {} ) as Record< string, unknown >;

	return typeof fields.forum_type === 'string'
		? {
				type: fields.forum_type as ForumPush[ 'type' ],
				url: String( fields.url ),
				threadId: Number( fields.forum_thread_id ) || undefined,
				postId: Number( fields.forum_post_id ) || undefined,
			}
		: null;
}
