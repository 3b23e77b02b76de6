import { createHooks } from '@wordpress/hooks';
import { afterEach, expect, test, vi } from 'vitest';
import { filteredList } from './filters';

const list = filteredList( 'demo.list', { label: 'string' } );
list.add( 'late', () => [ { id: 'last', order: 1000 }, false ] );
list.add( 'early', () => [ { id: 'first', order: 10 } ] );

/** The ids in the list, and what was logged, with this add-on's filter. */
function withFilter( filter ) {
	const hooks = createHooks();
	hooks.addFilter( 'demo.list', 'add-on', filter, 1 );
	vi.stubGlobal( 'window', { wp: { hooks } } );
	const logged = vi.spyOn( console, 'error' ).mockImplementation( () => {} );

	return [
		list.all().map( ( { id } ) => id ),
		logged.mock.calls.map( ( [ message ] ) => message ),
	];
}

afterEach( () => vi.restoreAllMocks() );

test( 'an add-on adds an entry in its order, and can remove one of ours at any priority', () => {
	expect(
		withFilter( ( items ) => [
			...items.slice( 1 ),
			{ id: 'theirs', label: 'Theirs' },
		] )
	).toEqual( [ [ 'theirs', 'last' ], [] ] );
} );

test.each( [
	[ 'a callback failed', () => JSON.parse( '{' ) ],
	[ 'did not return the list', ( items ) => void items.pop() ],
	[ '"id" is not a string', ( items ) => [ ...items, null ] ],
	[ '"label" is not a string', ( items ) => [ ...items, { id: 'theirs' } ] ],
	[ '"last" is taken', ( items ) => [ { id: 'last', label: '' }, ...items ] ],
] )( 'our entries stay when the log says: %s', ( message, filter ) => {
	expect( withFilter( filter ) ).toEqual( [
		[ 'first', 'last' ],
		[ expect.stringContaining( message ) ],
	] );
} );
