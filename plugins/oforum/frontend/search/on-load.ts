function startLiveSearch( target: unknown ): void {
	const form =
		target instanceof Element && target.closest( '[data-of-search]' );
	if ( form instanceof HTMLFormElement ) {
		// Without it the form still leads to the results page.
		import( './live-search' ).then(
			( { attach } ) => attach( form ),
			() => {}
		);
	}
}

for ( const type of [ 'focusin', 'input' ] ) {
	document.addEventListener( type, ( { target } ) =>
		startLiveSearch( target )
	);
}

// On a slow line the box is in use before this script arrives.
startLiveSearch( document.querySelector( ':focus' ) );
