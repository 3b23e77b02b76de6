/** Code as code editors, chat assistants and code hosts copy it. */
import { rename } from '../format/dom';

/** Editors copy a line as a `div`, inside one that has the font. */
function readEditorLines( root: DocumentFragment ): void {
	for ( const frame of root.querySelectorAll< HTMLElement >(
		'div[style*="monospace"]'
	) ) {
		const lines = [ ...frame.children ];
		if (
			frame.style.whiteSpace === 'pre' &&
			lines.length > 1 &&
			lines.every( ( line ) => line.matches( 'div, br' ) )
		) {
			rename( frame, 'pre' ).textContent = lines
				.map( ( line ) =>
					line.textContent?.replaceAll( '\u00A0', ' ' )
				)
				.join( '\n' );
		}
	}
}

/** A chat puts the language's name and a copy button into the block, above its code. */
function dropHeaders( root: DocumentFragment ): void {
	for ( const block of root.querySelectorAll( 'pre:has(div code)' ) ) {
		block.replaceChildren( ...block.querySelectorAll( 'code' ) );
	}
}

/** GitHub names a code block's language on a wrapper, and Prism on the `pre`. */
function nameLanguages( root: DocumentFragment ): void {
	for ( const block of root.querySelectorAll( 'pre' ) ) {
		const classes = `${ block.className } ${ block.parentElement?.className }`;
		const [ , language ] =
			/(?:highlight-(?:source|text(?:-html(?=-php))?)|language|lang)-([\w+#]+)/.exec(
				classes
			) ?? [];
		if ( language && ! block.querySelector( 'code[class*=language-]' ) ) {
			const code = block.ownerDocument.createElement( 'code' );
			code.className = `language-${ language }`;
			code.append( ...block.childNodes );
			block.append( code );
		}
	}
}

export function fixCode( root: DocumentFragment ): void {
	readEditorLines( root );
	dropHeaders( root );
	nameLanguages( root );
}
