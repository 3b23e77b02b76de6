// @vitest-environment jsdom
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { toHtml } from '../markdown';
import { toMarkdown } from '../to-markdown';
import { pastedHtml, visibleIn } from './test-documents';
import { openEditor } from './test-editor';

/** e2e/oforum/pasting.spec.ts takes the same documents through the server. */
test( 'no visible character is lost by pasting, by opening the post again, or in Markdown mode', () => {
	fc.assert(
		fc.property( pastedHtml, ( html ) => {
			const first = openEditor();
			first.paste( { 'text/html': html } );
			const saved = first.html();
			const again = openEditor( saved );
			const edited = again.html();
			[ first, again ].forEach( ( { editor } ) => editor.destroy() );

			expect( visibleIn( saved ) ).toBe( visibleIn( html ) );
			expect( visibleIn( edited ) ).toBe( visibleIn( html ) );
			// In a cell, Markdown spells out a list's or a heading's signs, so there it may have more.
			expect(
				isWithin(
					visibleIn( html ),
					visibleIn( toHtml( toMarkdown( saved ) ) )
						.replaceAll( '[x]', '☑' )
						.replaceAll( '[]', '☐' )
				),
				toMarkdown( saved )
			).toBe( true );
		} ),
		{ seed: 7, numRuns: 60 }
	);
} );

function isWithin( characters: string, text: string ): boolean {
	let at = 0;

	return [ ...characters ].every(
		( character ) => ( at = text.indexOf( character, at ) + 1 ) > 0
	);
}
