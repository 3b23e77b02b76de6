import type { Action } from '@wordpress/dataviews';
import { __ } from '@wordpress/i18n';
import { useState } from 'react';

type OpenDialog< Item > =
	| { kind: 'editor'; /** Undefined for a new one. */ item?: Item }
	| { kind: 'delete'; item: Item };

/** Which dialog of a list is open and for which row, with the row actions that open them. */
export function useRowDialogs< Item >(
	editLabel: string = __( 'Edit', 'plugin-slug' )
) {
	const [ open, setOpen ] = useState< OpenDialog< Item > >();
	const edit = ( item?: Item ) => setOpen( { kind: 'editor', item } );

	const editAction: Action< Item > = {
		id: 'edit',
		label: editLabel,
		callback: ( [ item ] ) => edit( item ),
	};
	const deleteAction: Action< Item > = {
		id: 'delete',
		label: __( 'Delete', 'plugin-slug' ),
		callback: ( [ item ] ) => setOpen( item && { kind: 'delete', item } ),
	};

	return {
		open,
		add: () => edit(),
		edit,
		close: () => setOpen( undefined ),
		editAction,
		deleteAction,
	};
}
