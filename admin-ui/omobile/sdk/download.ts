import { call } from '../api';

const BLOCK = 512;

function save( name: string, content: Blob ): void {
	const link = document.createElement( 'a' );
	link.href = URL.createObjectURL( content );
	link.download = name;
	link.click();
	// Safari reads it only after the click has returned.
	setTimeout( () => URL.revokeObjectURL( link.href ), 60_000 );
}

/** A file as a ustar archive has it: a header, the content, and padding to a whole block. */
function tarEntry( path: string, text: string ): BlobPart[] {
	const encoder = new TextEncoder();
	const content = encoder.encode( text );
	const header = new Uint8Array( BLOCK );
	const put = ( offset: number, field: string ) =>
		header.set( encoder.encode( field ), offset );
	const octal = ( value: number, digits: number ) =>
		value.toString( 8 ).padStart( digits, '0' );

	put( 0, path );
	put( 100, octal( 0o644, 7 ) );
	put( 124, octal( content.length, 11 ) );
	// The checksum counts its own field as spaces. The zero after it marks a plain file.
	put( 148, '        0' );
	put( 257, 'ustar\u000000' );
	put(
		148,
		`${ octal(
			header.reduce( ( sum, byte ) => sum + byte ),
			6
		) }\0`
	);

	return [
		header,
		content,
		new Uint8Array( ( BLOCK - ( content.length % BLOCK ) ) % BLOCK ),
	];
}

export const SDK_FILE = 'omobile-sdk.tgz';

/** Packed here, because a plugin in WordPress's directory may not hold an archive. */
export async function downloadSdk(): Promise< void > {
	const entries = Object.entries( await call( 'getSdkFiles' ) ).flatMap(
		( [ path, text ] ) => tarEntry( `package/${ path }`, text )
	);
	const archive = new Blob( [ ...entries, new Uint8Array( 2 * BLOCK ) ] );

	save(
		SDK_FILE,
		await new Response(
			archive.stream().pipeThrough( new CompressionStream( 'gzip' ) )
		).blob()
	);
}

export async function downloadOpenApi(): Promise< void > {
	const text = JSON.stringify( await call( 'getOpenApi' ), null, 2 );

	save(
		'omobile-openapi.json',
		new Blob( [ text ], { type: 'application/json' } )
	);
}
