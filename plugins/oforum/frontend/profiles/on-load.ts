/** A pointer or the Tab key that only passes over a name loads nothing, nor does a click on it. */
const DELAY = 400;
let timer = 0;

// The link works without its card.
const offer = ( name: HTMLElement ) =>
	import( './card' ).then(
		( { openCard } ) => openCard( name ),
		() => {}
	);

for ( const type of [ 'mouseover', 'focusin', 'click' ] ) {
	document.addEventListener( type, ( { target } ) => {
		const name = ( target as Element ).closest?.< HTMLElement >(
			'[data-of-member]'
		);
		if ( name ) {
			window.clearTimeout( timer );
		}
		if ( name && type !== 'click' ) {
			timer = window.setTimeout(
				() => name.matches( ':hover, :focus-visible' ) && offer( name ),
				DELAY
			);
		}
	} );
}

export {};
