import type { Editor } from '@tiptap/react';
import { __ } from '@wordpress/i18n';

const commands = () =>
	[
		[ 'addRowAfter', __( 'Add row', 'oforum' ) ],
		[ 'addColumnAfter', __( 'Add column', 'oforum' ) ],
		[ 'deleteRow', __( 'Delete row', 'oforum' ) ],
		[ 'deleteColumn', __( 'Delete column', 'oforum' ) ],
		[ 'toggleHeaderRow', __( 'Header row', 'oforum' ) ],
		[ 'deleteTable', __( 'Delete table', 'oforum' ) ],
	] as const;

export function TableTools( { editor }: { editor: Editor } ) {
	return (
		<div
			className="of-composer__tools"
			role="group"
			aria-label={ __( 'Table', 'oforum' ) }
		>
			{ commands().map( ( [ command, label ] ) => (
				<button
					key={ command }
					type="button"
					className="of-tool"
					onMouseDown={ ( event ) => event.preventDefault() }
					onClick={ () => editor.chain().focus()[ command ]().run() }
				>
					{ label }
				</button>
			) ) }
		</div>
	);
}
