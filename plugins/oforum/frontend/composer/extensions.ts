import StarterKit from '@tiptap/starter-kit';

/** What the editor can write: the same as the server's allow-list. */
export const postFormat = StarterKit.configure( {
	heading: { levels: [ 2, 3, 4 ] },
	link: {
		openOnClick: false,
		defaultProtocol: 'https',
		HTMLAttributes: { target: null, rel: 'nofollow ugc' },
		shouldAutoLink: ( url ) => /^(https?:\/\/|www\.)/i.test( url ),
	},
} );

/** The editor keeps an empty paragraph after a last block, to put the caret in. */
export const tidy = ( html: string ): string =>
	html.replace( /(?:<p><\/p>)+$/, '' );
