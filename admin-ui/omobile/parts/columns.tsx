import type { Field } from '@wordpress/dataviews';
import type { ReactNode } from 'react';

/** A column that only shows something. */
export const shown = < Item, >(
	id: string,
	label: string,
	show: ( item: Item ) => ReactNode
): Field< Item > => ( {
	id,
	label,
	enableSorting: false,
	filterBy: false,
	render: ( { item } ) => <>{ show( item ) }</>,
} );

/** A text column that the browser searches and sorts. */
export const searched = < Item, >(
	id: keyof Item & string,
	label: string
): Field< Item > => ( {
	id,
	label,
	type: 'text',
	enableGlobalSearch: true,
	filterBy: false,
} );

export const optionsOf = < Value extends string >(
	labels: Record< Value, string >
): { value: Value; label: string }[] =>
	( Object.keys( labels ) as Value[] ).map( ( value ) => ( {
		value,
		label: labels[ value ],
	} ) );

/** A column that the server filters by. */
export const filtered = < Item, >(
	id: keyof Item & string,
	label: string,
	labels: Record< string, string >
): Field< Item > => ( {
	id,
	label,
	elements: optionsOf( labels ),
	filterBy: { operators: [ 'is' ] },
	enableSorting: false,
} );
