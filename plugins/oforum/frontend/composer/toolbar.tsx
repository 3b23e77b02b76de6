import { useEditorState, type Editor } from '@tiptap/react';
import { __ } from '@wordpress/i18n';
import { Icon, link } from '@wordpress/icons';
import { useState, type ReactElement } from 'react';
import { formats } from './formats';
import { LinkField } from './link-field';

/** After bold and italic. */
const LINK_PLACE = 2;

export function Toolbar( { editor }: { editor: Editor } ) {
	const [ linking, setLinking ] = useState( false );
	const active = useEditorState( {
		editor,
		selector: () =>
			[ 'link', ...formats().map( ( [ name ] ) => name ) ].filter(
				( name ) => editor.isActive( name )
			),
	} );
	const button = (
		name: string,
		label: string,
		icon: ReactElement,
		onClick: () => void
	) => (
		<button
			key={ name }
			type="button"
			className="of-tool"
			aria-label={ label }
			title={ label }
			aria-pressed={ active.includes( name ) }
			onMouseDown={ ( event ) => event.preventDefault() }
			onClick={ onClick }
		>
			<Icon icon={ icon } size={ 22 } />
		</button>
	);
	const buttons = formats().map( ( [ name, label, icon, toggle ] ) =>
		button( name, label, icon, () =>
			toggle( editor.chain().focus() ).run()
		)
	);

	return (
		<>
			<div
				className="of-composer__tools"
				role="group"
				aria-label={ __( 'Formatting', 'oforum' ) }
			>
				{ buttons.slice( 0, LINK_PLACE ) }
				{ button( 'link', __( 'Link', 'oforum' ), link, () =>
					setLinking( ! linking )
				) }
				{ buttons.slice( LINK_PLACE ) }
			</div>
			{ linking && (
				<LinkField
					editor={ editor }
					onDone={ () => setLinking( false ) }
				/>
			) }
		</>
	);
}
