import { Code } from '@tiptap/extension-code';
import { Subscript } from '@tiptap/extension-subscript';
import { Superscript } from '@tiptap/extension-superscript';
import StarterKit from '@tiptap/starter-kit';
import { spoilerNodes } from './format/spoiler';
import { tableNodes } from './format/tables';
import { taskNodes, writeTicks } from './format/tasks';
import { imageNode } from './image-node';

/** What the editor can write: the same as the server's allow-list. */
export const postFormat = [
	StarterKit.configure( {
		code: false,
		heading: { levels: [ 2, 3, 4 ] },
		link: {
			openOnClick: false,
			defaultProtocol: 'https',
			HTMLAttributes: { target: null, rel: 'nofollow ugc' },
			shouldAutoLink: ( url ) => /^(https?:\/\/|www\.)/i.test( url ),
		},
	} ),
	// Code can be a link, or bold. It comes last, since Markdown has no formats inside it.
	Code.extend( { excludes: 'code', priority: 50 } ),
	Superscript,
	Subscript,
	imageNode,
	...spoilerNodes,
	...tableNodes,
	...taskNodes,
];

/** From the editor's HTML to a post's. The editor keeps an empty paragraph after a last block, to put the caret in. */
export const tidy = ( html: string ): string =>
	writeTicks( html ).replace( /(?:<p><\/p>)+$/, '' );
