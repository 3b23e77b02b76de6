/** The real editor in jsdom, for the tests of pasting. */
import { Editor } from '@tiptap/core';
import { onTestFinished } from 'vitest';
import { postFormat, tidy } from '../extensions';
import { readable } from '../format/readable';
import { markShortcuts, textRules } from '../shortcuts';
import { hasExactSpaces } from '../spaces';
import type { PasteNotice } from './notice';
import { pasting } from './pasting';

// jsdom lays nothing out.
Object.assign( window.Range.prototype, {
	getClientRects: () => [],
	getBoundingClientRect: () => document.body.getBoundingClientRect(),
} );

export function openEditor( post = '' ) {
	const told: ( PasteNotice | null )[] = [];
	const editor = new Editor( {
		extensions: [
			...postFormat,
			markShortcuts,
			pasting( ( notice ) => told.push( notice ) ),
		],
		...textRules,
		content: readable( post ),
		parseOptions: { preserveWhitespace: hasExactSpaces( post ) },
	} );
	onTestFinished( () => editor.destroy() );

	return {
		editor,
		told: () => told.at( -1 )?.message,
		html: () =>
			tidy( editor.getHTML() ).replaceAll( ' rel="nofollow ugc"', '' ),
		paste( flavours: Record< string, string > ) {
			const clipboardData = {
				getData: ( type: string ) => flavours[ type ] ?? '',
			};
			editor.view.dom.dispatchEvent(
				Object.assign(
					new Event( 'paste', { bubbles: true, cancelable: true } ),
					{ clipboardData }
				)
			);
		},
	};
}
