for ( const type of [ 'mouseover', 'focusin' ] ) {
	document.addEventListener( type, ( { target } ) => {
		const name = ( target as Element ).closest?.< HTMLElement >(
			'[data-of-member]'
		);
		if ( name ) {
			// The link works without its card.
			import( './card' ).then(
				( { offerCard } ) => offerCard( name ),
				() => {}
			);
		}
	} );
}

export {};
