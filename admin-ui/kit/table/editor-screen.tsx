import { Button } from '@wordpress/components';
import { __, sprintf } from '@wordpress/i18n';
import type { ComponentProps, ComponentType, ReactNode } from 'react';
import { ConfirmDialog } from '../form/confirm-dialog';
import { Screen } from '../parts/screen';
import { DataTable, PagedTable } from './tables';
import { useRowDialogs } from './use-row-dialogs';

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
	/** Shown before the button that adds. */
	moreActions?: ReactNode;
	Editor: ComponentType< EditorProps< Item > >;
	nameOf: ( item: Item ) => string;
	/** What deleting one leads to. */
	deleteWarning: string;
	onDelete: ( item: Item ) => Promise< unknown >;
	/** With a `state`, the server pages it. Its own `actions` come before Edit and Delete. */
	table:
		| ComponentProps< typeof DataTable< Item > >
		| ComponentProps< typeof PagedTable< Item > >;
}

/** A tab with a table, whose rows are added and edited in a dialog, and deleted after a question. */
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
	table,
}: Props< Item > ) {
	const { open, add, edit, close, editAction, deleteAction } =
		useRowDialogs< Item >( editLabel );
	const actions = [ ...( table.actions ?? [] ), editAction, deleteAction ];

	return (
		<Screen
			title={ title }
			description={ description }
			actions={
				<>
					{ moreActions }
					<Button variant="primary" onClick={ add }>
						{ addLabel }
					</Button>
				</>
			}
		>
			{ 'state' in table ? (
				<PagedTable { ...table } actions={ actions } onOpen={ edit } />
			) : (
				<DataTable { ...table } actions={ actions } onOpen={ edit } />
			) }
			{ open?.kind === 'editor' && (
				<Editor item={ open.item } onClose={ close } />
			) }
			{ open?.kind === 'delete' && (
				<ConfirmDialog
					title={ sprintf(
						/* translators: %s: the name of a row in a list. */
						__( 'Delete “%s”?', 'plugin-slug' ),
						nameOf( open.item )
					) }
					confirmLabel={ __( 'Delete', 'plugin-slug' ) }
					onConfirm={ () => onDelete( open.item ) }
					onClose={ close }
				>
					{ deleteWarning }
				</ConfirmDialog>
			) }
		</Screen>
	);
}
