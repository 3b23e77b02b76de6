import {
	useEditorState,
	type ChainedCommands,
	type Editor,
} from '@tiptap/react';
import { __ } from '@wordpress/i18n';
import {
	code,
	formatBold,
	formatItalic,
	formatListBullets,
	formatListNumbered,
	formatStrikethrough,
	headingLevel3,
	Icon,
	link,
	preformatted,
	quote,
} from '@wordpress/icons';
import { useState, type ReactElement } from 'react';

type Format = [
	name: string,
	label: string,
	icon: ReactElement,
	toggle: ( chain: ChainedCommands ) => ChainedCommands,
];

const formats = (): Format[] => [
	[
		'bold',
		__( 'Bold', 'oforum' ),
		formatBold,
		( chain ) => chain.toggleBold(),
	],
	[
		'italic',
		__( 'Italic', 'oforum' ),
		formatItalic,
		( chain ) => chain.toggleItalic(),
	],
	[
		'strike',
		__( 'Strikethrough', 'oforum' ),
		formatStrikethrough,
		( chain ) => chain.toggleStrike(),
	],
	[
		'heading',
		__( 'Heading', 'oforum' ),
		headingLevel3,
		( chain ) => chain.toggleHeading( { level: 3 } ),
	],
	[
		'blockquote',
		__( 'Quotation', 'oforum' ),
		quote,
		( chain ) => chain.toggleBlockquote(),
	],
	[
		'bulletList',
		__( 'Bulleted list', 'oforum' ),
		formatListBullets,
		( chain ) => chain.toggleBulletList(),
	],
	[
		'orderedList',
		__( 'Numbered list', 'oforum' ),
		formatListNumbered,
		( chain ) => chain.toggleOrderedList(),
	],
	[
		'code',
		__( 'Inline code', 'oforum' ),
		code,
		( chain ) => chain.toggleCode(),
	],
	[
		'codeBlock',
		__( 'Code block', 'oforum' ),
		preformatted,
		( chain ) => chain.toggleCodeBlock(),
	],
];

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

function LinkField( {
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

	return (
		<>
			<div
				className="of-composer__tools"
				role="group"
				aria-label={ __( 'Formatting', 'oforum' ) }
			>
				{ formats().map( ( [ name, label, icon, toggle ] ) =>
					button( name, label, icon, () =>
						toggle( editor.chain().focus() ).run()
					)
				) }
				{ button( 'link', __( 'Link', 'oforum' ), link, () =>
					setLinking( ! linking )
				) }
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
