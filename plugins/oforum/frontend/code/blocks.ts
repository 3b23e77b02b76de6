import { __ } from '@wordpress/i18n';
import '../translations';
import './code.css';
import { highlighted, nameOf } from './highlight';
import { PLAIN } from './languages';

const SAY_COPIED_MS = 2000;

const create = < Name extends keyof HTMLElementTagNameMap >(
	name: Name,
	fields: Partial< HTMLElementTagNameMap[ Name ] >
) => Object.assign( document.createElement( name ), fields );

/** Reads line breaks and the emoji that WordPress has swapped for images. */
function codeIn( block: HTMLElement ): string {
	const copy = block.cloneNode( true ) as HTMLElement;
	copy.querySelectorAll( 'br' ).forEach( ( br ) => br.replaceWith( '\n' ) );
	copy.querySelectorAll( 'img' ).forEach( ( image ) =>
		image.replaceWith( image.alt )
	);

	return copy.textContent ?? '';
}

async function copy( block: HTMLElement ): Promise< boolean > {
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
	const button = create( 'button', {
		type: 'button',
		className: 'of-tool',
		textContent: label,
		ariaLive: 'polite',
	} );
	button.addEventListener( 'click', async () => {
		button.textContent = ( await copy( block ) )
			? __( 'Copied', 'oforum' )
			: __( 'Selected', 'oforum' );
		setTimeout( () => ( button.textContent = label ), SAY_COPIED_MS );
	} );

	return button;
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

	const frame = create( 'div', { className: 'of-code' } );
	const bar = create( 'div', { className: 'of-code__bar' } );
	bar.append(
		create( 'span', {
			textContent: language === PLAIN ? '' : nameOf( language ),
			dir: 'ltr',
		} ),
		copyButton( block )
	);
	block.replaceWith( frame );
	frame.append( bar, block );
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
