/** Addresses are put together as text, because React Native's URL class is incomplete. */

/** What a route such as `/omobile/v1/config` is appended to. */
export function restRoot( url: string ): string {
	const given = String( url )
		.trim()
		.replace( /%2F/gi, '/' )
		.replace( /\/+$/, '' );
	if ( ! /^https?:\/\/[^\s/]+\S*$/i.test( given ) ) {
		throw new TypeError(
			`OMobile: url must be the site's whole address, such as https://example.com, not "${ url }".`
		);
	}
	if ( /(\/omobile\/v1|\/wp-json|[?&]rest_route=)$/.test( given ) ) {
		return given.replace( /\/omobile\/v1$/, '' );
	}

	// This form works whatever the site's permalinks are.
	return `${ given.replace( /\/(wp-admin|index\.php).*$/, '' ) }/?rest_route=`;
}

export function routeUrl(
	root: string,
	path: string,
	query: object = {}
): string {
	const pairs = Object.entries( query )
		.filter( ( [ , value ] ) => value !== undefined && value !== null )
		.map(
			( [ name, value ] ) =>
				`${ encodeURIComponent( name ) }=${ encodeURIComponent( String( value ) ) }`
		);

	return [ root + path, pairs.join( '&' ) ]
		.filter( Boolean )
		.join( root.includes( '?' ) ? '&' : '?' );
}
