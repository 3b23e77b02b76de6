import { getSchema } from '@tiptap/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { postFormat } from '../extensions';
import { parsePlainText } from './plain-text';

const schema = getSchema( postFormat );

/** Pastes at the end of a word with these marks, and gives the pasted paragraphs. */
function paste( text: string, marks = [] ) {
	const paragraph = schema.node(
		'paragraph',
		null,
		schema.text( 'word', marks )
	);
	const caret = schema.node( 'doc', null, paragraph ).resolve( 5 );

	return parsePlainText( text, caret ).content.content;
}

const textOf = ( paragraph ) =>
	paragraph.textBetween( 0, paragraph.content.size, '', '\n' );

test( 'pasted text keeps every character and blank line, whichever system ended its lines', () => {
	const line = fc.string( {
		unit: fc.constantFrom( ...' \ta*<&🎉' ),
		maxLength: 3,
	} );
	const lineEnd = fc.constantFrom( '\n', '\r\n', '\r' );

	fc.assert(
		fc.property( fc.array( line ), lineEnd, ( lines, end ) => {
			const paragraphs = paste( lines.join( end ) );

			expect( paragraphs.map( textOf ).join( '\n\n' ) ).toBe(
				lines.join( '\n' )
			);
		} ),
		{ seed: 7, numRuns: 500 }
	);
} );

test( 'a blank line starts a paragraph, and a line break does not', () => {
	expect( paste( 'one\ntwo\n\nthree' ).map( String ) ).toEqual( [
		'paragraph("one", hardBreak, "two")',
		'paragraph("three")',
	] );
} );

test( 'text pasted into bold text is bold', () => {
	expect( String( paste( 'more', [ schema.mark( 'bold' ) ] ) ) ).toBe(
		'paragraph(bold("more"))'
	);
} );
