/** Puts the page's data on `window`. An optimiser may have delayed the inline script that does so for other plugins. */
const data = JSON.parse(
	document.getElementById( 'oforum-data' )?.textContent ?? '{}'
);

// What is there stays: another plugin's script may have changed it.
Object.assign(
	window,
	Object.fromEntries(
		Object.entries( data ).filter( ( [ name ] ) => ! ( name in window ) )
	)
);
