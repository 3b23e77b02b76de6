/* eslint-disable no-bitwise -- A UUID's version and variant are bits. */

/** Version 4. Hermes has no `crypto`; these ids must be unique, but are not secrets. */
export function uuid(): string {
	const bytes = globalThis.crypto?.getRandomValues
		? globalThis.crypto.getRandomValues( new Uint8Array( 16 ) )
		: Uint8Array.from( { length: 16 }, () => Math.random() * 256 );
	bytes[ 6 ] = ( bytes[ 6 ]! & 0x0f ) | 0x40;
	bytes[ 8 ] = ( bytes[ 8 ]! & 0x3f ) | 0x80;

	return Array.from( bytes, ( byte ) =>
		byte.toString( 16 ).padStart( 2, '0' )
	)
		.join( '' )
		.replace( /^(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-' );
}
