import { button, element } from '../page/element';
import { __ } from '../page/words';
import './code.css';
import { highlighted, nameOf } from './highlight';
import { PLAIN } from './languages';

const SAY_COPIED_MS = 2000;

/** Reads line breaks and the emoji that WordPress has swapped for images. */
function codeIn( block: HTMLElement ): string {
	const copy = block.cloneNode( true ) as HTMLElement;
	copy.querySelectorAll( 'br' ).forEach( ( br ) => br.replaceWith( '\n' ) );
	copy.querySelectorAll( 'img' ).forEach( ( image ) =>
		image.replaceWith( image.alt )
	);

	return copy.textContent ?? '';
}

async function copyCode( block: HTMLElement ): Promise< boolean > {
	try {
		// A last line break would run a command as it is pasted.
		await navigator.clipboard.writeText(
			codeIn( block ).replace( /\n$/, '' )
		);

		return true;
	} catch {
		// A site on plain HTTP has no clipboard.
		block.ownerDocument
			.defaultView!.getSelection()
			?.selectAllChildren( block );

		return document.execCommand( 'copy' );
	}
}

function copyButton( block: HTMLElement ): HTMLElement {
	const label = __( 'Copy', 'oforum' );
	const control = button( 'of-tool', label, async () => {
		control.textContent = ( await copyCode( block ) )
			? __( 'Copied', 'oforum' )
			: __( 'Selected', 'oforum' );
		setTimeout( () => ( control.textContent = label ), SAY_COPIED_MS );
	} );
	control.ariaLive = 'polite';

	return control;
}

function decorate( block: HTMLElement ): void {
	const code = block.querySelector( ':scope > code:only-child' ) ?? block;
	const [ , language = '' ] = /language-(\S+)/.exec( code.className ) ?? [];
	// Links and bold words in it would be lost.
	const html = code.querySelector( 'a, strong, em' )
		? null
		: highlighted( codeIn( block ), language );
	if ( html ) {
		code.innerHTML = html;
	}

	const name = element(
		'span',
		{ dir: 'ltr' },
		language === PLAIN ? '' : nameOf( language )
	);
	const frame = element(
		'div',
		{ class: 'of-code' },
		element( 'div', { class: 'of-code__bar' }, name, copyButton( block ) )
	);
	block.replaceWith( frame );
	frame.append( block );
}

/** One block at a time, so that the page stays responsive. */
export async function decorateBlocks(): Promise< void > {
	for ( const block of document.querySelectorAll< HTMLElement >(
		'.of-forum .of-prose pre'
	) ) {
		if ( ! block.closest( '.of-code' ) ) {
			decorate( block );
			await new Promise( ( resume ) => setTimeout( resume ) );
		}
	}
}
