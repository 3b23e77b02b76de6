import { Fragment } from 'react';
import { attempt } from '../overlay/menu';
import {
	composerButtons,
	composerParts,
	threadParts,
	type Composing,
} from './lists';

import.meta.glob( '../*/in-composer.tsx', { eager: true } );

export function AddedFields( {
	place,
	composing,
}: {
	place: 'belowTitle' | 'belowText';
	composing: Composing;
} ) {
	const parts = composing.isThread ? threadParts.all() : [];

	return parts.map( ( part ) => (
		<Fragment key={ part.id }>{ part[ place ]?.( composing ) }</Fragment>
	) );
}

export function AddedParts( { composing }: { composing: Composing } ) {
	return composerParts
		.all()
		.map( ( { id, Part } ) => <Part key={ id } composing={ composing } /> );
}

export function AddedButtons( { composing }: { composing: Composing } ) {
	return composerButtons.all( composing ).map( ( { id, label, run } ) => (
		<button
			key={ id }
			type="button"
			className="of-tool"
			onClick={ () => attempt( run ) }
		>
			{ label }
		</button>
	) );
}
