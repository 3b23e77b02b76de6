import type { Editor } from '@tiptap/react';
import { __ } from '@wordpress/i18n';
import { useState } from 'react';

function applyLink( editor: Editor, typed: string ): void {
	const href = /^([a-z]+:(?!\d)|[/#])/i.test( typed )
		? typed
		: `https://${ typed }`;
	const chain = editor.chain().focus().extendMarkRange( 'link' );
	if ( ! typed ) {
		chain.unsetLink().run();
	} else if ( editor.state.selection.empty && ! editor.isActive( 'link' ) ) {
		chain
			.insertContent( {
				type: 'text',
				text: typed,
				marks: [ { type: 'link', attrs: { href } } ],
			} )
			.run();
	} else {
		chain.setLink( { href } ).run();
	}
}

export function LinkField( {
	editor,
	onDone,
}: {
	editor: Editor;
	onDone: () => void;
} ) {
	const [ href, setHref ] = useState< string >(
		editor.getAttributes( 'link' ).href ?? ''
	);
	const apply = () => {
		applyLink( editor, href.trim() );
		onDone();
	};

	return (
		<div className="of-composer__row">
			<input
				className="of-input"
				type="text"
				inputMode="url"
				dir="ltr"
				aria-label={ __( 'Link address', 'oforum' ) }
				placeholder="https://"
				value={ href }
				// eslint-disable-next-line jsx-a11y/no-autofocus -- It appears because the writer asked for it.
				autoFocus
				onChange={ ( event ) => setHref( event.target.value ) }
				onKeyDown={ ( event ) => {
					if ( event.key === 'Enter' || event.key === 'Escape' ) {
						event.preventDefault();
						event.stopPropagation();
						if ( event.key === 'Enter' ) {
							apply();
						} else {
							editor.commands.focus();
							onDone();
						}
					}
				} }
			/>
			<button type="button" className="of-button" onClick={ apply }>
				{ __( 'Apply', 'oforum' ) }
			</button>
		</div>
	);
}
