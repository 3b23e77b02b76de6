import fc from 'fast-check';
import { expect, test } from 'vitest';
import { contrast, readableOn, textOn } from './contrast';

const colour = fc.array( fc.integer( { min: 0, max: 255 } ), {
	minLength: 3,
	maxLength: 3,
} );

test( 'contrast is that of WCAG', () => {
	expect( contrast( [ 0, 0, 0 ], [ 255, 255, 255 ] ) ).toBeCloseTo( 21 );
	expect( contrast( [ 255, 255, 255 ], [ 118, 118, 118 ] ) ).toBeCloseTo(
		4.54
	);
} );

test( 'any accent on any page gives a readable button and a readable link', () => {
	fc.assert(
		fc.property( colour, colour, ( accent, paper ) => {
			expect(
				contrast( accent, textOn( accent ) )
			).toBeGreaterThanOrEqual( 4.5 );
			expect(
				contrast( paper, readableOn( paper, accent ) )
			).toBeGreaterThanOrEqual( 4.5 );
		} ),
		{ numRuns: 2000, seed: 1 }
	);
} );

test( 'a colour that is readable already stays as it is', () => {
	expect( readableOn( [ 255, 255, 255 ], [ 80, 58, 168 ] ) ).toEqual( [
		80, 58, 168,
	] );
} );
