import { expect, test } from 'vitest';
import { fieldSlot, withSlotsFilled, z } from '#contract';
import { toJsonSchema } from './json-schema';

const slot = fieldSlot( 'note' );
const Note = z.object( { id: z.int(), ...slot.here } ).describe( 'A note.' );
const added = [
	slot.add( { pinned: z.boolean() } ),
	fieldSlot( 'other' ).add( { colour: z.string() } ),
];

test( 'added fields reach a schema wherever it is used', () => {
	const list = z.object( {
		notes: z.array( Note.extend( { body: z.string() } ).nullable() ),
	} );
	const filled = withSlotsFilled( list, added );
	const note = { id: 1, pinned: true, body: '' };

	expect( filled.parse( { notes: [ { ...note, colour: 'red' } ] } ) ).toEqual(
		{ notes: [ note ] }
	);
	expect(
		filled.safeParse( { notes: [ { id: 1, body: '' } ] } ).success
	).toBe( false );
} );

test( 'a slot that nobody fills leaves no trace', () => {
	expect( toJsonSchema( withSlotsFilled( Note, [] ), 'output' ) ).toEqual(
		toJsonSchema(
			z.object( { id: z.int() } ).describe( 'A note.' ),
			'output'
		)
	);
} );

test( 'a partial schema makes the added fields optional too', () => {
	expect( withSlotsFilled( Note.partial(), added ).parse( {} ) ).toEqual(
		{}
	);
} );
