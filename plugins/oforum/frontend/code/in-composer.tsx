import { useEditorState, type Editor } from '@tiptap/react';
import { __ } from '@wordpress/i18n';
import { blockTools } from '../composer/lists';
import { LANGUAGES, PLAIN } from './languages';

function LanguageField( { editor }: { editor: Editor } ) {
	const language = useEditorState( {
		editor,
		selector: () =>
			String( editor.getAttributes( 'codeBlock' ).language ?? '' ),
	} );
	const known = {
		'': __( 'Guess the language', 'oforum' ),
		[ PLAIN ]: __( 'Plain text', 'oforum' ),
		...LANGUAGES,
	};
	const choices =
		language in known ? known : { ...known, [ language ]: language };

	return (
		<select
			className="of-input"
			aria-label={ __( 'Language of the code', 'oforum' ) }
			value={ language }
			onChange={ ( { target } ) =>
				editor.commands.updateAttributes( 'codeBlock', {
					language: target.value || null,
				} )
			}
		>
			{ Object.entries( choices ).map( ( [ value, name ] ) => (
				<option key={ value } value={ value }>
					{ name }
				</option>
			) ) }
		</select>
	);
}

blockTools.add( 'code', () => [
	{ id: 'language', block: 'codeBlock', Tools: LanguageField },
] );
