import { __ } from '@wordpress/i18n';
import { useRef } from 'react';

export function ImageButton( {
	pending,
	add,
}: {
	pending: number;
	add: ( files: File[] ) => void;
} ) {
	const input = useRef< HTMLInputElement >( null );

	return (
		<>
			<button
				type="button"
				className="of-tool"
				aria-busy={ pending > 0 }
				onClick={ () => input.current?.click() }
			>
				{ pending
					? __( 'Uploading…', 'oforum' )
					: __( 'Image', 'oforum' ) }
			</button>
			<input
				ref={ input }
				type="file"
				accept="image/jpeg,image/png,image/gif,image/webp"
				multiple
				hidden
				onChange={ ( { target } ) => {
					add( [ ...( target.files ?? [] ) ] );
					// Or picking the same file again would do nothing.
					target.value = '';
				} }
			/>
		</>
	);
}
