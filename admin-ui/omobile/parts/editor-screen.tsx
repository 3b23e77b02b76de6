import { Button } from '@wordpress/components';
import type { Action } from '@wordpress/dataviews';
import { __, sprintf } from '@wordpress/i18n';
import { useState, type ComponentType, type ReactNode } from 'react';
import { ConfirmDialog, Screen } from '#kit';

export interface EditorProps< Item > {
	/** Undefined for a new one. */
	item?: Item;
	onClose: () => void;
}

interface Props< Item > {
	title: string;
	description: string;
	addLabel: string;
	editLabel?: string;
	moreActions?: ReactNode;
	Editor: ComponentType< EditorProps< Item > >;
	nameOf: ( item: Item ) => string;
	/** What deleting one leads to. */
	deleteWarning: string;
	onDelete: ( item: Item ) => Promise< unknown >;
	/** Renders the table, which takes these props. */
	children: ( table: {
		actions: Action< Item >[];
		onOpen: ( item: Item ) => void;
	} ) => ReactNode;
}

/** A tab whose rows are added and edited in a dialog, and deleted after a question. */
export function EditorScreen< Item >( {
	title,
	description,
	addLabel,
	editLabel,
	moreActions,
	Editor,
	nameOf,
	deleteWarning,
	onDelete,
	children,
}: Props< Item > ) {
	const [ editing, setEditing ] = useState< { item?: Item } >();
	const [ deleting, setDeleting ] = useState< Item >();

	return (
		<Screen
			title={ title }
			description={ description }
			actions={
				<>
					{ moreActions }
					<Button
						variant="primary"
						onClick={ () => setEditing( {} ) }
					>
						{ addLabel }
					</Button>
				</>
			}
		>
			{ children( {
				onOpen: ( item ) => setEditing( { item } ),
				actions: [
					{
						id: 'edit',
						label: editLabel ?? __( 'Edit', 'omobile' ),
						callback: ( [ item ] ) => setEditing( { item } ),
					},
					{
						id: 'delete',
						label: __( 'Delete', 'omobile' ),
						callback: ( [ item ] ) => setDeleting( item ),
					},
				],
			} ) }
			{ editing && (
				<Editor
					item={ editing.item }
					onClose={ () => setEditing( undefined ) }
				/>
			) }
			{ deleting && (
				<ConfirmDialog
					title={ sprintf(
						/* translators: %s: the name of a flag, a device or the like. */ __(
							'Delete “%s”?',
							'omobile'
						),
						nameOf( deleting )
					) }
					confirmLabel={ __( 'Delete', 'omobile' ) }
					onConfirm={ () => onDelete( deleting ) }
					onClose={ () => setDeleting( undefined ) }
				>
					{ deleteWarning }
				</ConfirmDialog>
			) }
		</Screen>
	);
}
